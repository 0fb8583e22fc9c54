using Scmt.Onboard.Core;
using Scmt.Onboard.Panel;
using Scmt.Onboard.Sensors;
using Scmt.Onboard.Settings;
using Scmt.Onboard.Supervision;
using Scmt.Signalling.Payload;

namespace Scmt.Onboard.Protection;

/// <summary>IEAT 9, 10.2.2, 26.5.3: passing a signal at stop trips the train, unless SR is lit.</summary>
internal sealed class SuperoRosso(UnitParts unit) : IFunction
{
    private const int PressUpToKmh = 30;
    private const int LitMs = 12_000;
    private const int IconMs = 5000;

    private readonly Cycle _cycle = unit.Cycle;
    private readonly PiReader _reader = unit.Pis;
    private readonly Countdown _lit = new(unit.Cycle);
    private readonly Countdown _icon = new(unit.Cycle);
    private bool _coversCodeLoss;
    private bool _beyondStop;

    /// <summary>A release speed of 10 km/h is raised from the press until the signal is behind.</summary>
    public bool RaisesRelease => _lit.Running || _icon.Running;

    public bool IsLit => _lit.Running;

    public void Reset()
    {
        _lit.Stop();
        _icon.Stop();
        _coversCodeLoss = _beyondStop = false;
    }

    public void Step()
    {
        if ((_cycle.Pressed & CabInput.Sr) != 0 &&
            !(_cycle.FasterThan(PressUpToKmh) && unit.Assumed.Holds(Assumption.SrIgnoredAbove30)))
        {
            _lit.Start(LitMs);
        }

        if (_reader.SignalReached)
        {
            _beyondStop = _coversCodeLoss = false;
            if (_reader.Pi.Own == Indication.Stop)
            {
                _coversCodeLoss = PassStop(BrakeCause.TripAtSignal) && unit.Assumed.Holds(Assumption.SrCoversAc);
            }
        }

        if (_beyondStop)
        {
            unit.Limits.Ceiling(Speed.MmS(unit.Assumed[Assumption.AfterSrKmh]), LimitSource.AfterSuperoRosso);
        }

        unit.Panel.Steady |= _lit.Running ? Lamp.Sr : Lamp.None;
        unit.Panel.Icons |= _icon.Running ? Icon.SuperoRosso : Icon.None;
    }

    /// <summary>A new code has come, so the train is back on a track that vouches for it.</summary>
    public void OnCode() => _beyondStop = _coversCodeLoss = false;

    /// <summary>Code 75 has turned to AC.</summary>
    public void OnStopCodeLost()
    {
        if (!_coversCodeLoss)
        {
            PassStop(BrakeCause.TripByCode);
        }

        _coversCodeLoss = false;
    }

    /// <summary>The train is past a signal at stop. True if SR allowed that.</summary>
    public bool PassStop(BrakeCause trip)
    {
        if (!_lit.Running)
        {
            unit.Brakes.Apply(trip);
            return false;
        }

        _lit.Stop();
        _icon.Start(IconMs);
        _beyondStop = true;
        return true;
    }
}
