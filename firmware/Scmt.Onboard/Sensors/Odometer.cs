using Scmt.Link.Track;
using Scmt.Onboard.Core;
using Scmt.Onboard.Settings;

namespace Scmt.Onboard.Sensors;

/// <summary>
/// Turns the wheel pulses into position, speed and standstill, on the time stamps that came with them.
/// </summary>
internal sealed class Odometer(CabLinkEnd link, Assumptions assumed)
{
    private const int HistoryMask = 15;

    private readonly int[] _timesMs = new int[HistoryMask + 1];
    private readonly int[] _pulses = new int[HistoryMask + 1];
    private int _newest;
    private int _oldest;
    private int _breaks = -1;
    private int _stillMs;

    public void ReadInto(Cycle cycle)
    {
        if (!link.InStep || link.Breaks != _breaks)
        {
            _breaks = link.InStep ? link.Breaks : -1;
            _oldest = _newest;
            _stillMs = cycle.SpeedMmS = 0;
            cycle.Standstill = cycle.Moving = false;
            Record();
        }
        else if (link.TimeMs != _timesMs[_newest])
        {
            Measure(cycle);
        }

        cycle.PositionMm = link.WheelPulses * TrackLink.WheelPulseMm;
    }

    private void Record()
    {
        _timesMs[_newest] = link.TimeMs;
        _pulses[_newest] = link.WheelPulses;
    }

    private void Measure(Cycle cycle)
    {
        bool turned = link.WheelPulses != _pulses[_newest];
        _stillMs = turned ? 0 : cycle.Standstill ? _stillMs : _stillMs + (link.TimeMs - _timesMs[_newest]);
        cycle.Standstill = _stillMs >= assumed[Assumption.StandstillMs];
        cycle.Moving = turned || (cycle.Moving && !cycle.Standstill);

        _newest = (_newest + 1) & HistoryMask;
        Record();
        int windowMs = assumed[Assumption.SpeedWindowMs];
        while (_oldest == _newest || link.TimeMs - _timesMs[(_oldest + 1) & HistoryMask] >= windowMs)
        {
            _oldest = (_oldest + 1) & HistoryMask;
        }

        int pulses = link.WheelPulses - _pulses[_oldest];
        cycle.SpeedMmS =
            (pulses < 0 ? -pulses : pulses) * TrackLink.WheelPulseMm * 1000 / (link.TimeMs - _timesMs[_oldest]);
    }
}
