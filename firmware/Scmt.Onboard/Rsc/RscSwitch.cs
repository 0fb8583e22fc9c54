using Scmt.Onboard.Core;
using Scmt.Onboard.Panel;
using Scmt.Onboard.Settings;

namespace Scmt.Onboard.Rsc;

/// <summary>
/// IEAT 17, 18.1, 18.2: holding RSC switches it; held on at standstill it switches back, then is excluded.
/// </summary>
internal sealed class RscSwitch(Cycle cycle, UnitState state, Assumptions assumed, Cruscotto panel) : IFunction
{
    private readonly ButtonHold _hold = new(cycle, CabInput.Rsc);

    public void Reset() => _hold.Cancel();

    public void Step()
    {
        if (!_hold.Update() || state.Rsc == Availability.Failed)
        {
            return;
        }

        if (state.Rsc == Availability.Excluded)
        {
            if (_hold.Reaches(assumed[Assumption.RscIncludeHoldMs]))
            {
                state.Rsc = Availability.Included;
                Toggle();
                _hold.Cancel();
            }
        }
        else if (_hold.Reaches(assumed[Assumption.RscHoldMs]) ||
            (cycle.Standstill && _hold.Reaches(assumed[Assumption.RscHoldBackMs])))
        {
            Toggle();
        }
        else if (cycle.Standstill && _hold.Reaches(assumed[Assumption.RscExcludeHoldMs]))
        {
            state.LoseRsc(Availability.Excluded);
            panel.PlayShortSound();
            _hold.Cancel();
        }
    }

    private void Toggle()
    {
        state.RscOn = !state.RscOn;
        panel.PlayShortSound();
    }
}
