using Scmt.Onboard.Core;

namespace Scmt.Onboard.Panel;

/// <summary>IEAT 10.2.1: the two N/G buttons dim the monitor and the lit buttons for the night.</summary>
internal sealed class Brightness(Cycle cycle, Cruscotto panel) : IFunction
{
    public void Reset() => panel.Night = false;

    public void Step()
    {
        if ((cycle.Pressed & (CabInput.Day | CabInput.Night)) != 0)
        {
            panel.Night = (cycle.Pressed & CabInput.Day) == 0;
        }
    }
}
