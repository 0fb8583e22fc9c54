namespace Scmt.Onboard.Core;

internal static class Speed
{
    /// <summary>One wheel pulse in the shortest measuring window: 0.18 km/h.</summary>
    public const int ResolutionMmS = 50;

    public static int MmS(int speedKmh) => speedKmh * 2500 / 9;

    public static int TenthsKmh(int speedMmS) => ((speedMmS * 9) + 125) / 250;
}
