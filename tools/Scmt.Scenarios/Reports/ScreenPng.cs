using BigGustave;
using Scmt.Drivers;

namespace Scmt.Scenarios.Reports;

/// <summary>A capture of the cab's display as a PNG file.</summary>
internal static class ScreenPng
{
    public static byte[] Encode(ushort[] pixels)
    {
        var png = PngBuilder.Create(Ili9341.Width, Ili9341.Height, hasAlphaChannel: false);
        foreach ((int at, ushort pixel) in pixels.Index())
        {
            png.SetPixel(
                (byte)((pixel >> 11) * 255 / 31),
                (byte)(((pixel >> 5) & 63) * 255 / 63),
                (byte)((pixel & 31) * 255 / 31),
                at % Ili9341.Width,
                at / Ili9341.Width);
        }

        return png.Save();
    }
}
