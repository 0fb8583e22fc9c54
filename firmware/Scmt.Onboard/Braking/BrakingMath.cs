namespace Scmt.Onboard.Braking;

/// <summary>
/// The fixed-point units of the braking curves. An <i>energy</i> is a speed squared, in (mm/s)², and a <i>rate</i> is
/// twice a deceleration, in mm/s². Both are scaled by 2^16, so a curve gains rate × distance in mm of energy.
/// </summary>
internal static class BrakingMath
{
    public const int ScaleBits = 16;

    /// <summary>The root of an energy is a <i>fine</i> speed, in 1/256 mm/s.</summary>
    public const int FineBits = ScaleBits / 2;

    /// <summary>The rate of a deceleration of 1 mm/s².</summary>
    public const long RatePerMmS2 = 2L << ScaleBits;

    /// <summary>The square root rounded down, and 0 for a value below 0.</summary>
    public static long SquareRoot(long value)
    {
        if (value <= 0)
        {
            return 0;
        }

        // A tangent to the root lies above it, and these two lie close to it at a train's fine speeds.
        long next = value < 1L << 45 ? (value >> 23) + (1 << 21) : (value >> 25) + (1 << 23);
        long root;
        do
        {
            root = next;
            next = (root + (value / root)) >> 1;
        }
        while (next < root);

        return root;
    }
}
