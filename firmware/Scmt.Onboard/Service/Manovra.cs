using Scmt.Onboard.Core;
using Scmt.Onboard.Panel;
using Scmt.Onboard.Supervision;

namespace Scmt.Onboard.Service;

/// <summary>IEAT 12, 20, 23: shunting at up to 30 km/h. After it the data must be validated again.</summary>
internal sealed class Manovra(Cycle cycle, UnitState state, SpeedLimits limits, Cruscotto panel) : IFunction
{
    private const int CeilingKmh = 30;

    public void Reset()
    {
        // Its state is the unit's phase.
    }

    public void Step()
    {
        if ((cycle.Released & CabInput.Man) != 0 && cycle.Standstill && state.Phase >= Phase.NoData)
        {
            state.Enter(state.Phase == Phase.Manovra ? Phase.NoData : Phase.Manovra);
            panel.PlayShortSound();
        }

        if (state.Phase == Phase.Manovra)
        {
            limits.Ceiling(Speed.MmS(CeilingKmh), LimitSource.Manovra);
        }
    }
}
