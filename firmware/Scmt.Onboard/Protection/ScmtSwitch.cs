using Scmt.Onboard.Core;
using Scmt.Onboard.Panel;
using Scmt.Onboard.Sensors;
using Scmt.Onboard.Settings;
using Scmt.Signalling.Payload;

namespace Scmt.Onboard.Protection;

/// <summary>
/// IEAT 15, 16.1, 16.2: SCMT comes and goes with the PIs, and its button excludes and re-includes it.
/// </summary>
internal sealed class ScmtSwitch(Cycle cycle, UnitState state, Assumptions assumed, PiReader reader, Cruscotto panel)
    : IFunction
{
    private readonly ButtonHold _hold = new(cycle, CabInput.Scmt);

    public void Reset() => _hold.Cancel();

    public void Step()
    {
        if (reader.Completed)
        {
            TakePi(reader.Pi);
        }

        if (_hold.Update() && _hold.Reaches(assumed[Assumption.ScmtHoldMs]))
        {
            bool excluded = state.Scmt == Availability.Excluded;
            if (excluded || (state.Scmt == Availability.Included && cycle.Standstill))
            {
                state.SetScmt(excluded ? Availability.Included : Availability.Excluded);
                panel.PlayShortSound();
            }
        }
    }

    private void TakePi(PiData pi)
    {
        bool coded = pi.ZoneCount > 0 && (pi.ZoneStates[0] & (int)ZoneState.Coded) != 0;
        bool activates = pi.Kind is PiKind.MainSignal or PiKind.StationExit &&
            (!coded || state.Rsc == Availability.Included);
        bool active = !pi.EndsStretch && (state.ScmtActive || activates);
        if (active == state.ScmtActive)
        {
            return;
        }

        panel.PlayShortSound();
        state.ScmtActive = active;
        state.MustForgetLine |= !active;
    }
}
