using System;

namespace Scmt.Onboard.Monitor;

internal enum Colour
{
    Black,
    White,
    Milk,
    Grey,
    Silver,
    Slate,
    Red,
    Yellow,
    Green,
    Blue,
    LampBlue,
    DimWhite,
    DimYellow,
    DimGreen,
    DimRed,
    DimBlue,
}

/// <summary>A short line of pixels in each colour, to copy from, and the pens made of them.</summary>
internal sealed class Palette
{
    public const int LineBytes = 56 * 2;

    private static readonly int[] Rgb =
    [
        0x000000, 0xFFFFFF, 0xF0E8D0, 0x606060, 0xB0B0B0, 0x141820, 0xF82018, 0xFFD800,
        0x10E048, 0x0830C0, 0x2888FF, 0x383838, 0x403400, 0x083818, 0x400C08, 0x081C48,
    ];

    /// <summary>Pairs of first dot and length: the inked runs of <see cref="Dots.Strip"/>.</summary>
    private readonly byte[] _runs = new byte[64];

    private readonly int _stripDots;

    public readonly byte[] Lines = new byte[Rgb.Length * LineBytes];

    public Palette()
    {
        for (int colour = 0; colour < Rgb.Length; colour++)
        {
            int rgb = Rgb[colour];
            int at = colour * LineBytes;
            Lines[at] = (byte)(((rgb >> 16) & 0xF8) | ((rgb >> 13) & 0x07));
            Lines[at + 1] = (byte)(((rgb >> 5) & 0xE0) | ((rgb >> 3) & 0x1F));
            Repeat(Lines, at, 2, LineBytes);
        }

        string strip = Dots.Strip;
        _stripDots = strip.Length;
        for (int dot = 1, run = -2; dot < _stripDots; dot++)
        {
            if (strip[dot] == 'X')
            {
                if (strip[dot - 1] != 'X')
                {
                    run += 2;
                    _runs[run] = (byte)dot;
                }

                _runs[run + 1]++;
            }
        }
    }

    /// <summary>Extends the first <paramref name="done"/> bytes from a place to a total, by doubling them.</summary>
    public static void Repeat(byte[] bytes, int at, int done, int total)
    {
        for (; done + done < total; done += done)
        {
            Array.Copy(bytes, at, bytes, at + done, done);
        }

        if (done < total)
        {
            Array.Copy(bytes, at, bytes, at + done, total - done);
        }
    }

    /// <summary>A pen is <see cref="Dots.Strip"/> in two colours. A large one has dots twice as wide.</summary>
    public byte[] NewPen(Colour ink, Colour paper, bool large = false)
    {
        int dotBytes = large ? 4 : 2;
        int inkAt = (int)ink * LineBytes;
        byte[] runs = _runs;
        var pen = new byte[_stripDots * dotBytes];
        Array.Copy(Lines, (int)paper * LineBytes, pen, 0, LineBytes);
        Repeat(pen, 0, LineBytes, pen.Length);
        for (int run = 0; run < runs.Length; run += 2)
        {
            Array.Copy(Lines, inkAt, pen, runs[run] * dotBytes, runs[run + 1] * dotBytes);
        }

        return pen;
    }
}
