using System.Globalization;
using CsvHelper;
using CsvHelper.Configuration;
using static System.FormattableString;

namespace Scmt.Hardware;

/// <summary>The netlist in the forms that people and other programs read.</summary>
internal static class Exports
{
    /// <summary>Every generated file, by its path under hardware/.</summary>
    public static Dictionary<string, string> Files(Netlist netlist) => new(
        netlist.Sheets.ToDictionary(sheet => $"diagrams/{sheet.Name}.svg", sheet => Diagram.Svg(netlist, sheet)))
    {
        ["diagrams/panel-template.svg"] = PanelTemplate.Svg(netlist),
        ["generated/bench.net"] = KiCad(netlist),
        ["generated/parts.csv"] = PartsList(netlist),
        ["generated/power.md"] = PowerBudget.Page(netlist),
        ["generated/watchdog.cir"] = Spice(netlist),
    };

    /// <summary>The simulated sheets. A corner from -1 to 1 moves each value across its tolerance.</summary>
    public static string Spice(Netlist netlist) => Lines(
    [
        $"* Made from revision {netlist.Revision} of the netlist; do not edit. Needs models.lib and .param corner.",
        .. netlist.Parts.Where(part => part.Sheet.Simulated).Select(SpiceLine),
    ]);

    private static string SpiceLine(Part part)
    {
        static string Nodes(IEnumerable<Pin> pins) =>
            string.Join(' ', pins.Select(pin => pin.Net == Netlist.Ground ? "0" : $"n_{pin.Net}"));

        if (part.Type.Symbol is Symbol.Resistor or Symbol.Capacitor)
        {
            string value = Invariant($"{part.Magnitude}*(1+{part.Type.Tolerance}*corner)");
            return $"{part.Reference} {Nodes(part.Pins)} {{{value}}}";
        }

        string[] words = part.Type.Spice?.Split(' ')
            ?? throw new InvalidDataException($"{part.Reference} is on a simulated sheet, but its type has no model.");
        return $"X{part.Reference} {Nodes(words.Skip(1).Select(name => part[name]))} {words[0]}";
    }

    private static string KiCad(Netlist netlist) => Lines(
    [
        "(export (version \"E\")",
        $"  (design (source \"netlist.yaml, revision {netlist.Revision}\") (tool \"Scmt.Hardware\"))",
        "  (components",
        .. netlist.Parts.Select(part => $"    (comp (ref \"{part.Reference}\") (value \"{part.Value}\") "
            + $"(footprint \"{part.Type.Footprint}\") (fields (field (name \"MPN\") \"{part.Mpn}\")))"),
        "  )",
        "  (nets",
        .. netlist.Nets.Select((net, index) => $"    (net (code \"{index + 1}\") (name \"{net.Key}\")" + string.Concat(
            net.Select(pin => $"\n      (node (ref \"{pin.Part.Reference}\") (pin \"{pin.Number}\"))")) + ")"),
        "  ))",
    ]);

    private static string PartsList(Netlist netlist)
    {
        var fitted = netlist.Parts.Where(part => part.Mpn != "").GroupBy(part => part.Mpn).Select(same => new Row(
            same.Min(part => part.Sheet.Stage), same.Count(), same.First().Value, same.First().Type.Description,
            same.First().Type.Maker, same.Key, string.Join(' ', same.Select(part => part.Reference))));
        var extras = netlist.Extras.Select(extra =>
            new Row(extra.Stage, extra.Quantity, "", extra.Description, extra.Maker, extra.Mpn, ""));
        using var text = new StringWriter();
        using var csv = new CsvWriter(text, new CsvConfiguration(CultureInfo.InvariantCulture) { NewLine = "\n" });
        csv.WriteRecords(fitted.Concat(extras).OrderBy(row => row.FirstStage));
        csv.Flush();
        return text.ToString();
    }

    private static string Lines(IEnumerable<string> lines) => string.Join('\n', lines) + "\n";

    private sealed record Row(
        int FirstStage, int Quantity, string Value, string Description, string Maker, string Mpn, string References);
}
