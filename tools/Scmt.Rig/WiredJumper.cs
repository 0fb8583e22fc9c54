using Scmt.Link;

namespace Scmt.Rig;

/// <summary>The jumper that tells a board whether the rest of the bench hangs on it.</summary>
internal static class WiredJumper
{
    private static readonly int[] OnABareBoard =
        [SharedPins.LinkTransmit, SharedPins.HostTransmit, SharedPins.CanJumper, SharedPins.CanSelect];

    /// <summary>An open jumper takes the other parts away, so that firmware which opens their pins fails.</summary>
    public static void Fit(Dictionary<int, object> parts, bool closed)
    {
        foreach (int gpio in closed ? [] : parts.Keys.Except(OnABareBoard).ToList())
        {
            parts.Remove(gpio);
        }

        var jumper = new Wire("wired_jumper");
        jumper.Write(closed);
        parts[SharedPins.WiredJumper] = jumper;
    }
}
