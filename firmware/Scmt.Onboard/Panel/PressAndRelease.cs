using Scmt.Onboard.Core;

namespace Scmt.Onboard.Panel;

/// <summary>
/// IEAT 5.2.1: a lit button counts when it is pressed and released while lit, so a stuck one never does.
/// </summary>
internal sealed class PressAndRelease(Cycle cycle, CabInput button)
{
    private bool _pressed;

    /// <summary>Call it every cycle, with the lamp as the driver last saw it. The press is used up.</summary>
    public bool Completed(bool lit)
    {
        _pressed = lit && (_pressed || (cycle.Pressed & button) != 0);
        if (!_pressed || (cycle.Down & button) != 0)
        {
            return false;
        }

        _pressed = false;
        bool unused = (cycle.Released & button) != 0;
        cycle.Released &= ~button;
        return unused;
    }
}
