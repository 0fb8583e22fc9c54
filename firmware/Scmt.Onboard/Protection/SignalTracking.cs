using Scmt.Onboard.Core;
using Scmt.Onboard.Rsc;
using Scmt.Onboard.Sensors;
using Scmt.Onboard.Settings;
using Scmt.Onboard.Supervision;
using Scmt.Signalling.Codes;
using Scmt.Signalling.Payload;

namespace Scmt.Onboard.Protection;

/// <summary>
/// IEAT 10.1, 12, 25.2, 25.4: keeps <see cref="SignalsAhead"/> true from PIs, odometry and the track code.
/// </summary>
internal sealed class SignalTracking(
    UnitParts unit,
    SignalsAhead signals,
    ShownCode shown,
    Linking linking,
    Restrictions restrictions,
    SuperoRosso superoRosso) : IFunction
{
    /// <summary>In Predisposizione no linking gives up a signal's PI, so distance does.</summary>
    private const int ApproachEndsMm = 250_000;

    private readonly PiReader _reader = unit.Pis;

    /// <summary>The signal whose PI is still to come has been counted as passed already.</summary>
    private bool _passedAheadOfPi;

    private bool _suspectTrip;

    public void Reset()
    {
        signals.Clear();
        _passedAheadOfPi = _suspectTrip = false;
    }

    public void Step()
    {
        if (linking.Lost)
        {
            TakeLoss();
        }

        if (_reader.Completed)
        {
            TakePi(_reader.Pi);
        }
        else if (signals.NextIsBehind)
        {
            PassByOdometry();
        }

        if (_passedAheadOfPi && linking.Expecting)
        {
            signals.StayInLastSection();
        }

        if (signals.JustPassed)
        {
            return;
        }

        if (shown.Code != TrackCode.Absent)
        {
            TakeCode(shown.Code);
        }
        else if (_suspectTrip && unit.State.RscOn && unit.Codes.Code == TrackCode.Absent)
        {
            superoRosso.PassStop(BrakeCause.TripByCode);
        }

        _suspectTrip = false;
    }

    private void TakeLoss()
    {
        if (linking.LostKind == PiKind.DistantSignal)
        {
            signals.Next = Prospect.Stop;
        }
        else if (linking.LostKind is PiKind.MainSignal or PiKind.CrossingSignal)
        {
            if (!_passedAheadOfPi)
            {
                signals.PassNext();
            }

            _passedAheadOfPi = false;
        }
    }

    /// <summary>A clear signal is left behind at its place, so that the next code meets the right one.</summary>
    private void PassByOdometry()
    {
        if (!unit.State.ScmtActive)
        {
            if (unit.Cycle.PositionMm - signals.PositionMm(0) > ApproachEndsMm)
            {
                signals.Clear();
            }
        }
        else if (signals.Next == Prospect.Clear && !_passedAheadOfPi)
        {
            signals.PassNext();
            _passedAheadOfPi = true;
        }
    }

    private void TakePi(PiData pi)
    {
        if (pi.IsAtStopSignal)
        {
            PassSignal(pi);
        }

        if (pi.IsAtStopSignal || pi.Next != Indication.NotTold)
        {
            signals.LearnNext(pi.Next);
        }

        _passedAheadOfPi = false;
        if (unit.State.ScmtActive || (pi.Kind == PiKind.DistantSignal && !pi.EndsStretch))
        {
            signals.LearnPositions(_reader);
        }
        else if (pi.IsAtStopSignal)
        {
            signals.Clear();
        }

        // Before SCMT is active only the approach to the one signal is supervised.
        signals.Count = !unit.State.ScmtActive && signals.Count > 1 ? 1 : signals.Count;
    }

    private void PassSignal(PiData pi)
    {
        // A fixed PI does not tell its signal's aspect, so what the unit knew of it stands.
        if (pi.Own != Indication.NotTold)
        {
            signals.LearnNext(pi.Own);
        }
        else if (_passedAheadOfPi)
        {
            signals.Next = Prospect.Clear;
        }
        else if (signals.Next == Prospect.Stop && shown.Code == TrackCode.Absent &&
            shown.SinceMm - _reader.PositionMm < 0)
        {
            // There was no code 75 to lose. Had the signal cleared since, a code would now come.
            _suspectTrip = unit.State.ScmtActive && unit.State.RscOn &&
                !(superoRosso.IsLit && superoRosso.PassStop(BrakeCause.TripByCode));
        }

        if (signals.Next == Prospect.Reduced && unit.State.ScmtActive)
        {
            restrictions.Add(LimitSource.Route, _reader.PositionMm, _reader.At(pi.RouteM), signals.NextKmh);
        }

        if (!_passedAheadOfPi)
        {
            signals.PassNext();
        }
    }

    private void TakeCode(TrackCode code)
    {
        if (code >= TrackCode.C180 || code == TrackCode.C75)
        {
            signals.Next = code == TrackCode.C75 ? Prospect.Stop : Prospect.Clear;
            return;
        }

        if (code != TrackCode.C120)
        {
            signals.NextKmh = code == TrackCode.C120Star ? 100 : 130;
        }
        else if (signals.Next != Prospect.Reduced ||
            (shown.Changed && shown.Previous is TrackCode.C120Star or TrackCode.C120DoubleStar))
        {
            // No PI has told the speed of the route that is set now.
            signals.NextKmh = unit.Assumed[Assumption.Code120RouteKmh];
        }

        signals.Next = Prospect.Reduced;
    }
}
