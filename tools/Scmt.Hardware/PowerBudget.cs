using static System.FormattableString;

namespace Scmt.Hardware;

/// <summary>An upper bound of the current on each rail.</summary>
internal static class PowerBudget
{
    public static double TotalMa(Netlist netlist, string rail) => Loads(netlist, rail).Sum(load => load.Ma);

    public static string Page(Netlist netlist) => $"""
        # Power budget

        Made from revision {netlist.Revision} of the netlist; do not edit. These are upper bounds, not measurements:
        every load is on at once, a resistor on a rail has the whole rail across it, and the boards' radios are off.

        | Rail | Source | Load, mA | Limit, mA | Loads, mA |
        |---|---|---|---|---|
        {string.Join('\n', netlist.Rails.Keys.Where(rail => rail != Netlist.Ground).Select(rail => Row(netlist, rail)))}

        """;

    private static string Row(Netlist netlist, string name)
    {
        Rail rail = netlist.Rails[name];
        IEnumerable<string> loads = Loads(netlist, name).GroupBy(load => load.Name, load => load.Ma)
            .OrderByDescending(group => group.Sum()).Select(group => $"{group.Key}: {Math.Ceiling(group.Sum())}");
        double totalMa = Math.Ceiling(TotalMa(netlist, name));
        return Invariant($"| {name} | {rail.Source} | {totalMa} | {rail.LimitMa} | {string.Join("; ", loads)} |");
    }

    private static IEnumerable<(string Name, double Ma)> Loads(Netlist netlist, string rail)
    {
        foreach (Part part in netlist.Parts)
        {
            string? first = part.Pins.Select(pin => pin.Net)
                .FirstOrDefault(net => netlist.Rails.GetValueOrDefault(net ?? "")?.Volts > 0);
            if (first == rail && part.Type.Symbol == Symbol.Resistor)
            {
                yield return ("through resistors", 1000 * netlist.Rails[rail].Volts / part.Magnitude);
            }
            else if (first == rail && part.Type.Ma > 0)
            {
                yield return (part.Value, part.Type.Ma);
            }
        }

        foreach (string fed in netlist.Rails.Keys.Where(name => netlist.Rails[name].From == rail))
        {
            yield return ($"rail {fed}", TotalMa(netlist, fed));
        }
    }
}
