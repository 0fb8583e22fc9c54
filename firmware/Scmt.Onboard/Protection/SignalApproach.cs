using Scmt.Onboard.Core;
using Scmt.Onboard.Panel;
using Scmt.Onboard.Rsc;
using Scmt.Onboard.Settings;
using Scmt.Onboard.Supervision;
using Scmt.Signalling.Codes;

namespace Scmt.Onboard.Protection;

/// <summary>
/// IEAT 9: the curves to the signals ahead. Braking capability is the same curve, to the first signal that the unit
/// cannot know to be clear: it binds only a train too fast to stop there from where it will learn.
/// </summary>
internal sealed class SignalApproach(
    UnitParts unit, SignalsAhead signals, ShownCode shown, Infill infill, SuperoRosso superoRosso) : IFunction
{
    private const int ReleaseKmh = 30;
    private const int ReducedReleaseKmh = 10;
    private const int ReducedReleaseIconMm = 300_000;
    private const int Code180StarRouteKmh = 100;

    private readonly SpeedLimits _limits = unit.Limits;

    public void Reset()
    {
        // What it supervises is in SignalsAhead.
    }

    public void Step()
    {
        if (signals.Count == 0)
        {
            return;
        }

        int clearByCode = SignalsClearByCode();
        Prospect next = signals.Next == Prospect.Unknown && clearByCode > 0 ? Prospect.Clear : signals.Next;
        int nextKmh = signals.NextKmh;
        if (next == Prospect.Unknown && shown.Code is TrackCode.C180Star or TrackCode.C120Star)
        {
            // Just past a signal, the old code and the new one say the same of the next.
            next = Prospect.Reduced;
            nextKmh = Code180StarRouteKmh;
        }

        if (infill.Code != InfillCode.None && shown.Code != TrackCode.C75)
        {
            // IEAT 10.2.2: the icon's speed holds at the signal, even if a PI has told a higher one.
            nextKmh = infill.Code == InfillCode.Limit30 ? 30 : 60;
            next = infill.Code == InfillCode.Clear ? Prospect.Clear : Prospect.Reduced;
        }

        if (next == Prospect.Stop)
        {
            StopAt(0, LimitSource.SignalAtStop);
            return;
        }

        if (next == Prospect.Reduced)
        {
            _limits.Reduction(signals.PositionMm(0), Speed.MmS(nextKmh), LimitSource.Route);
        }

        int unknown = next == Prospect.Unknown ? 0 : clearByCode > 1 ? clearByCode : 1;
        if (shown.Code == TrackCode.C180Star && unknown == clearByCode && unknown < signals.Count && unknown > 0)
        {
            _limits.Reduction(signals.PositionMm(unknown++), Speed.MmS(Code180StarRouteKmh), LimitSource.Route);
        }

        if (unknown < signals.Count && unit.Assumed.Holds(Assumption.BrakingCapability))
        {
            StopAt(unknown, LimitSource.UnknownSignal);
        }
    }

    /// <summary>IEAT 4.1: each step up from 75 vouches for one more signal.</summary>
    private int SignalsClearByCode()
    {
        TrackCode code = shown.Code;
        int clear = code >= TrackCode.C270 ? 2 + (code - TrackCode.C270) : code >= TrackCode.C180 ? 1 : 0;

        // A code that has not changed since the signal just passed may still be counting that signal.
        return clear > 0 && signals.JustPassed && shown.SinceMm - signals.PassedAtMm <= 0 ? clear - 1 : clear;
    }

    private void StopAt(int signal, LimitSource source)
    {
        int positionMm = signals.PositionMm(signal);
        bool reduced = signals.HasRelease10(signal) && !superoRosso.RaisesRelease;
        _limits.Stop(positionMm, Speed.MmS(reduced ? ReducedReleaseKmh : ReleaseKmh), source);
        if (reduced && signal == 0 && positionMm - unit.Cycle.PositionMm <= ReducedReleaseIconMm)
        {
            unit.Panel.Icons |= Icon.Release10;
        }
    }
}
