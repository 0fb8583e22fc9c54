using static System.FormattableString;

namespace Scmt.Hardware;

/// <summary>The panel's drilling template, full size on landscape A4. All figures are millimetres.</summary>
internal static class PanelTemplate
{
    public const int WidthMm = 270;
    public const int HeightMm = 170;

    public static string Svg(Netlist netlist)
    {
        Figure panel = new Figure().Box(0, 0, WidthMm, HeightMm);
        foreach (Part part in netlist.Parts.Where(part => part.AtMm.Length > 0))
        {
            panel.Add(Hole(part), part.AtMm[0], part.AtMm[1]);
        }

        Figure scale = new Figure().Line(0, 0, 100, 0);
        for (int mm = 0; mm <= 100; mm += 10)
        {
            scale.Line(mm, 0, mm, mm % 50 == 0 ? -4 : -2);
        }

        scale.Text(50, 4, "Print at 100 %: this bar must measure 100 mm", 0, 3)
            .Text(110, -3, $"SCMT bench, revision {netlist.Revision}. Front view, {WidthMm} x {HeightMm} mm.", 1, 3)
            .Text(110, 2, "Measure your parts first. Mark the display's screw holes from the module.", 1, 3);
        return new Figure().Add(panel, 13.5, 12).Add(scale, 13.5, 193).Svg(297, 210, "mm", 0.2);
    }

    private static Figure Hole(Part part)
    {
        double[] cut = part.Type.CutMm;
        Figure hole = new Figure().Line(-2, 0, 2, 0).Line(0, -2, 0, 2);
        if (cut is [double width, double height])
        {
            return hole.Box(-width / 2, -height / 2, width / 2, height / 2).Text(0, -6, part.Legend ?? "", 0, 3.2)
                .Text(0, 6, Invariant($"{part.Reference} {width} x {height}"), 0, 2.4, "#555");
        }

        // The legend stays clear of the bezel, nut or knob.
        return hole.Circle(0, 0, cut[0] / 2).Text(0, -(part.Type.BodyMm[1] / 2) - 2, part.Legend ?? "", 0, 3.2)
            .Text(0, (cut[0] / 2) + 2.5, Invariant($"{part.Reference} Ø{cut[0]}"), 0, 2.4, "#555");
    }
}
