namespace Scmt.Onboard.Monitor;

/// <summary>Outlines for <see cref="Canvas.Shape"/>: half the width of each row, from the top.</summary>
internal static class Shapes
{
    public static readonly byte[] Hub = [2, 4, 5, 5, 6, 6, 6, 6, 5, 5, 4, 2];
    public static readonly byte[] SmallDisc = [3, 5, 6, 7, 7, 8, 8, 8, 8, 8, 8, 7, 7, 6, 5, 3];
    public static readonly byte[] Lamp = [3, 5, 7, 8, 8, 9, 9, 10, 10, 10, 10, 10, 10, 9, 9, 8, 8, 7, 5, 3];

    public static readonly byte[] MediumDisc =
        [4, 6, 8, 9, 10, 11, 11, 12, 12, 13, 13, 13, 13, 13, 13, 13, 13, 12, 12, 11, 11, 10, 9, 8, 6, 4];

    public static readonly byte[] LargeDisc =
    [
        4, 7, 8, 10, 11, 12, 12, 13, 14, 14, 14, 15, 15, 15, 15,
        15, 15, 15, 15, 14, 14, 14, 13, 12, 12, 11, 10, 8, 7, 4,
    ];

    public static readonly byte[] SmallArrowUp = [1, 2, 3, 4, 5, 6, 7, 8, 3, 3, 3, 3, 3, 3, 3, 3];
    public static readonly byte[] SmallArrowDown = [3, 3, 3, 3, 3, 3, 3, 3, 8, 7, 6, 5, 4, 3, 2, 1];

    public static readonly byte[] LargeArrowUp =
        [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6];
}
