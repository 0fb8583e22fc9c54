namespace Scmt.Hardware;

/// <summary>Circuit symbols. A side is 1 for rightwards and -1 for leftwards.</summary>
internal static class Glyphs
{
    public const int HalfLength = 14;
    public const int TransistorLength = 44;
    public const int TransistorReach = 24;

    /// <summary>A part with two ends, about the origin, with its second pin towards the side.</summary>
    public static Figure TwoEnded(Symbol symbol, int side)
    {
        const int End = HalfLength;
        Figure Leads(int gap) => new Figure().Line(-End, 0, -gap, 0).Line(gap, 0, End, 0);
        Figure Plates(int gap) => Leads(gap).Line(-gap, -8, -gap, 8).Line(gap, -8, gap, 8);
        Figure Diode() => Leads(6).Polyline("black", -6 * side, -6, 6 * side, 0, -6 * side, 6, -6 * side, -6)
            .Line(6 * side, -7, 6 * side, 7);
        return symbol switch
        {
            Symbol.Resistor => new Figure().Box(-End, -5, End, 5),
            Symbol.Fuse => Leads(0).Box(-End, -5, End, 5),
            Symbol.Capacitor => Plates(3),
            Symbol.Crystal => Plates(7).Box(-3, -8, 3, 8),
            Symbol.Diode => Diode(),
            Symbol.Led => Diode().Circle(0, 0, 10),
            Symbol.Switch => Leads(10).Circle(-10, 0, 2, "black").Circle(10, 0, 2, "black").Line(-10, 0, 10, -8),
            Symbol.Sounder => Leads(9).Circle(0, 0, 9).Circle(0, 0, 2, "black"),
            _ => throw new ArgumentOutOfRangeException(nameof(symbol)),
        };
    }

    /// <summary>The base is at the origin. An NPN's emitter is the lower leg, a PNP's the upper.</summary>
    public static Figure Transistor(Symbol symbol, int side)
    {
        Figure figure = new Figure().Circle(32 * side, 0, 17).Line(0, 0, 26 * side, 0)
            .Line(26 * side, -10, 26 * side, 10);
        foreach (int leg in (int[])[-1, 1])
        {
            int end = TransistorLength * side;
            figure.Line(26 * side, 4 * leg, end, 15 * leg, end, TransistorReach * leg);
        }

        return symbol == Symbol.Npn
            ? figure.Polyline("black", 41 * side, 13, 33 * side, 12, 36 * side, 7, 41 * side, 13)
            : figure.Polyline("black", 28 * side, -5, 33 * side, -12, 36 * side, -7, 28 * side, -5);
    }

    public static Figure Ground(int side) => new Figure().Line(0, 0, 12 * side, 0).Line(12 * side, -7, 12 * side, 7)
        .Line(16 * side, -4, 16 * side, 4).Line(20 * side, -1.5, 20 * side, 1.5)
        .Text(25 * side, 0, Netlist.Ground, side);

    public static Figure Open(int side) => new Figure().Line(0, -3, 6 * side, 3).Line(0, 3, 6 * side, -3);

    public static Figure Flag(string name, int side, string fill)
    {
        double end = ((name.Length * 12 * Figure.CharacterWidth) + 20) * side;
        return new Figure().Line(0, 0, 6 * side, 0)
            .Polyline(fill, 6 * side, 0, 13 * side, -8, end, -8, end, 8, 13 * side, 8, 6 * side, 0)
            .Text(16 * side, 0, name, side);
    }
}
