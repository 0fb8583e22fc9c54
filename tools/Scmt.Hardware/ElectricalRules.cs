namespace Scmt.Hardware;

/// <summary>Finds the wiring that cannot work, or that would destroy a part.</summary>
internal static class ElectricalRules
{
    private const double LogicVolts = 3.3;

    public static IEnumerable<string> Faults(Netlist netlist) =>
        [.. OpenPins(netlist), .. Contention(netlist), .. Overvoltage(netlist), .. Overloads(netlist)];

    private static bool Drives(Pin pin) => pin.Kind is PinKind.Out or PinKind.Supply || pin.Part.Outputs.Contains(pin);

    private static IEnumerable<Pin> ThroughResistors(Pin pin) =>
        pin.Part.Type is { Symbol: Symbol.Resistor } or { Pulls: true } ? pin.Part.JoinedTo(pin) : [];

    private static IEnumerable<string> OpenPins(Netlist netlist)
    {
        foreach (Pin pin in netlist.Parts.SelectMany(part => part.Pins))
        {
            // A board has several G pins, of which one is enough.
            if (pin.Kind == PinKind.Power && !netlist.Rails.ContainsKey(pin.Part[pin.Name].Net ?? ""))
            {
                yield return $"{pin} is not on a rail.";
            }
            else if (pin.Kind == PinKind.In && (pin.Net is null || !netlist.Reach(pin.Net, ThroughResistors)
                .Any(net => netlist.Rails.ContainsKey(net) || netlist.Nets[net].Any(Drives))))
            {
                yield return $"{pin} floats.";
            }
            else if (pin.Net != null && !netlist.Rails.ContainsKey(pin.Net) && netlist.Nets[pin.Net].Count() == 1)
            {
                yield return $"{pin} is alone on {pin.Net}.";
            }
        }
    }

    private static IEnumerable<string> Contention(Netlist netlist) =>
        from net in netlist.Nets
        let drivers = net.Where(pin => Drives(pin) || pin.Kind is PinKind.Tristate or PinKind.Collector).ToList()
        where (drivers.Count > 1 && drivers.Any(Drives))
            || (netlist.Rails.ContainsKey(net.Key) && drivers.Any(pin => pin.Kind != PinKind.Supply))
        select $"Outputs fight on {net.Key}: {string.Join(", ", drivers)}.";

    private static IEnumerable<string> Overvoltage(Netlist netlist) =>
        from rail in netlist.Rails
        where rail.Value.Volts > LogicVolts
        from net in netlist.Reach(rail.Key, pin => pin.Part.JoinedTo(pin))
        from pin in netlist.Nets[net]
        where net != Netlist.Ground && (pin.Kind is PinKind.Gpio or PinKind.In or PinKind.Pulled or PinKind.Out
            or PinKind.Tristate || (pin.Kind == PinKind.Power && pin.Part.Type.Symbol == Symbol.Chip))
        select $"{rail.Key} can reach {pin}.";

    private static IEnumerable<string> Overloads(Netlist netlist) =>
        from rail in netlist.Rails
        where PowerBudget.TotalMa(netlist, rail.Key) > rail.Value.LimitMa
        select $"{rail.Key} is overloaded.";
}
