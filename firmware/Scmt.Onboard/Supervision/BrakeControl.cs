using Scmt.Onboard.Core;
using Scmt.Onboard.Panel;

namespace Scmt.Onboard.Supervision;

/// <summary>
/// IEAT 5.2.1, 26.1: the one place that combines all demands for the brake. A cause stays until RF, and RF works
/// only when every cause allows it: at standstill, unless its function says otherwise in this very cycle.
/// </summary>
internal sealed class BrakeControl(Cycle cycle, Cruscotto panel) : IFunction
{
    private readonly PressAndRelease _rf = new(cycle, CabInput.Rf);
    private bool _rfSteady;
    private bool _demanded;

    /// <summary>The causes that wait for RF.</summary>
    public BrakeCause Latched;

    /// <summary>Causes that ask for the brake in this cycle only, with no lamp and no sound.</summary>
    public BrakeCause Momentary;

    /// <summary>Causes that, as of this cycle, need no standstill.</summary>
    public BrakeCause ReleasableMoving;

    public bool TractionCut;
    public bool ElectricBrake;

    /// <summary>The self-test lets the watchdog run out, to see that it drops the relay.</summary>
    public bool StarveWatchdog;

    public BrakeCause Causes => Latched | Momentary;

    /// <summary>Applies the brake. A function that calls this in every cycle keeps RF from working.</summary>
    public void Apply(BrakeCause cause)
    {
        Latched |= cause;
        _demanded = true;
    }

    public void BeginCycle()
    {
        Momentary = ReleasableMoving = BrakeCause.None;
        _demanded = TractionCut = ElectricBrake = StarveWatchdog = false;
    }

    public void Reset()
    {
        Latched = BrakeCause.None;
        _rfSteady = false;
    }

    public void Step()
    {
        bool releasable = Latched != BrakeCause.None && !_demanded &&
            (cycle.Standstill || (Latched & ~ReleasableMoving) == BrakeCause.None);
        if (_rf.Completed(_rfSteady && releasable))
        {
            Latched = BrakeCause.None;
        }

        _rfSteady = releasable && Latched != BrakeCause.None;
        if (Latched != BrakeCause.None)
        {
            ShowIntervention();
        }
    }

    private void ShowIntervention()
    {
        TractionCut = true;
        panel.Play(Sound.Continuous);
        if (_rfSteady)
        {
            panel.Steady |= Lamp.Rf;
        }
        else
        {
            panel.Flashing |= Lamp.Rf;
        }

        if ((Latched & (BrakeCause.Overspeed | BrakeCause.ReleaseOverspeed)) != 0)
        {
            panel.Flashing |= Lamp.Red;
            ElectricBrake = true;
        }

        if ((Latched & (BrakeCause.TripAtSignal | BrakeCause.TripByCode)) != 0)
        {
            panel.Icons |= Icon.TrainTrip;
        }

        if ((Latched & (BrakeCause.Vigilante | BrakeCause.StandstillCheck)) != 0)
        {
            panel.Icons |= Icon.Vigilante;
        }
    }
}
