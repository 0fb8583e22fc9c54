using Scmt.Link.Track;

namespace Scmt.Trackside.Track;

/// <summary>IEAT 2.1: switches one carrier on and off, and hands each edge to the link.</summary>
internal sealed class CarrierKeyer(TracksideLinkEnd link, bool secondCarrier)
{
    public const int MaxTenthsPerMinute = 60_000;

    private const int TenMinutesUs = 600_000_000;

    private int _tenthsPerMinute;
    private int _dutyPermille;
    private bool _keying;
    private bool _on;
    private int _onUs;
    private int _offUs;
    private int _untilEdgeUs;

    /// <summary>A new rate starts at once, cutting a pulse or pause short. Full duty is a steady carrier.</summary>
    public void Key(int tenthsPerMinute, int dutyPermille, int nowMs)
    {
        if (tenthsPerMinute == _tenthsPerMinute && dutyPermille == _dutyPermille)
        {
            return;
        }

        _tenthsPerMinute = tenthsPerMinute;
        _dutyPermille = dutyPermille;
        _keying = tenthsPerMinute > 0 && dutyPermille > 0 && dutyPermille < 1000;
        if (_keying)
        {
            int periodUs = TenMinutesUs / tenthsPerMinute;
            _onUs = (int)((long)periodUs * dutyPermille / 1000);
            _offUs = periodUs - _onUs;
            _untilEdgeUs = 0;
            Toggle(nowMs);
        }
        else if (_on != (dutyPermille == 1000))
        {
            Toggle(nowMs);
        }
    }

    public void Advance(int nowMs, int elapsedMs)
    {
        if (_keying)
        {
            _untilEdgeUs -= elapsedMs * 1000;
            while (_untilEdgeUs <= 0)
            {
                Toggle(nowMs + (_untilEdgeUs / 1000));
            }
        }
    }

    private void Toggle(int timeMs)
    {
        _on = !_on;
        _untilEdgeUs += _on ? _onUs : _offUs;
        link.AddEdge(secondCarrier, _on, timeMs);
    }
}
