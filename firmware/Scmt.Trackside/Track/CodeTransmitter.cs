using Scmt.Link.Track;
using Scmt.Signalling.Codes;

namespace Scmt.Trackside.Track;

/// <summary>Keys both carriers with the track's code, or with what the host forces in its place.</summary>
internal sealed class CodeTransmitter(TracksideLinkEnd link)
{
    private readonly CarrierKeyer _base = new(link, secondCarrier: false);
    private readonly CarrierKeyer _second = new(link, secondCarrier: true);
    private CodeSource _source;
    private TrackCode _forcedCode;
    private int _freeTenthsPerMinute;
    private int _freeDutyPermille;
    private bool _keyed;

    public readonly CodePlan Plan = new();

    /// <summary>The code being keyed; AC while the carrier is keyed freely.</summary>
    public TrackCode Code;

    public InfillCode Infill;

    public void Force(CodeSource source, TrackCode code, int tenthsPerMinute, int dutyPermille)
    {
        _source = source;
        _forcedCode = source == CodeSource.Forced ? code : TrackCode.Absent;
        _freeTenthsPerMinute = tenthsPerMinute;
        _freeDutyPermille = dutyPermille;
        _keyed = false;
    }

    public void PlanChanged() => _keyed = false;

    public void Step(int nowMs, int elapsedMs, TrackCode trackCode, InfillCode infill)
    {
        _base.Advance(nowMs, elapsedMs);
        _second.Advance(nowMs, elapsedMs);
        TrackCode code = _source == CodeSource.Track ? trackCode : _forcedCode;
        if (_keyed && code == Code && infill == Infill)
        {
            return;
        }

        _keyed = true;
        Code = code;
        Infill = infill;
        bool free = _source == CodeSource.Free;
        _base.Key(
            free ? _freeTenthsPerMinute : CodePlan.BasePerMinute(code) * 10,
            free ? _freeDutyPermille : Plan.DutyPercent * 10,
            nowMs);
        _second.Key(Plan.SecondPerMinute(code, infill) * 10, Plan.DutyPercent * 10, nowMs);
    }
}

internal enum CodeSource
{
    Track = 0,
    Forced = 1,

    /// <summary>The base carrier at any rate and duty.</summary>
    Free = 2,
}
