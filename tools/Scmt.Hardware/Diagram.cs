namespace Scmt.Hardware;

/// <summary>
/// Draws a sheet. From each pin of a chip grows a tree of the small parts that hang on it, so that no wires cross; a
/// net that goes on elsewhere ends in a flag that says where.
/// </summary>
internal sealed class Diagram(Netlist netlist, Sheet sheet)
{
    private const int PageWidth = 1400;
    private const int Margin = 24;
    private const int Gap = 6;
    private const int MostPlaces = 3;
    private const string Grey = "#555";
    private const string Blue = "#0645ad";
    private const string Body = "#fff8dc";

    private readonly List<Part> _waiting = [.. netlist.Parts.Where(part => part.Sheet == sheet)];

    public static string Svg(Netlist netlist, Sheet sheet) => new Diagram(netlist, sheet).Page();

    private static string Title(Part part) => $"{part.Reference} {part.Legend ?? part.Value}";

    private string Page()
    {
        Figure page = new Figure().Text(Margin, 30, $"Stage {sheet.Stage}: {sheet.Title}", size: 22);
        page.Text(Margin, 56, $"SCMT bench, revision {netlist.Revision}. Flags of the same name are wired together; "
            + "U3.4 is pin 4 of U3. A cross stays open. Chips are seen from above.", fill: Grey);
        foreach (string note in sheet.Notes)
        {
            page.Text(Margin, page.Bottom + 14, note, size: 14);
        }

        (double x, double y) = (Margin, page.Bottom + 30);
        while (_waiting.Count > 0)
        {
            Figure block = Block(_waiting[0]);
            if (x > Margin && x + block.Right - block.Left > PageWidth)
            {
                (x, y) = (Margin, page.Bottom + 30);
            }

            page.Add(block, x - block.Left, y - block.Top);
            x += block.Right - block.Left + 40;
        }

        return page.Svg((int)page.Right + Margin, (int)page.Bottom + Margin, "", 1.2);
    }

    private Figure Block(Part part)
    {
        Pin first = part.Pins[0];
        if (part.Type.Symbol < Symbol.Relay)
        {
            _waiting.Remove(part);
            return Package(part);
        }

        List<Pin> entries = netlist.Rails.ContainsKey(first.Net!) ? [first] : Hanging(first.Net!);
        return Branches(entries, null, 1).Add(Flag(first.Net!, entries, -1), 0, 0);
    }

    private Figure Package(Part part)
    {
        int leftCount = part.Type.Symbol == Symbol.Header ? 0 : part.Pins.Count / 2;
        Pin[] left = [.. part.Pins.Take(leftCount)];
        Pin[] right = [.. leftCount == 0 ? part.Pins : part.Pins.Skip(leftCount).Reverse()];
        double width = leftCount == 0 ? 84 : 140;
        var pins = new Figure();
        double y = 0;
        for (int row = 0; row < right.Length; row++)
        {
            Figure both = new Figure().Add(Leg(right[row], 1), width, 0);
            both.Add(row < leftCount ? Leg(left[row], -1) : new Figure(), 0, 0);
            y = pins.Bottom + Gap - both.Top;
            pins.Add(both, 0, y);
        }

        Figure figure = new Figure().Box(0, 0, width, y + 16, Body).Add(pins, 0, 0);
        if (part.Type.Symbol == Symbol.Chip)
        {
            figure.Polyline("white", (width / 2) - 8, 0, (width / 2) - 5, 7, (width / 2) + 5, 7, (width / 2) + 8, 0);
        }

        string title = $"{part.Reference} {part.Value}" + (part.Legend is null ? "" : $", {part.Legend}");
        return figure.Text(leftCount == 0 ? 0 : width / 2, -14, title, leftCount == 0 ? 1 : 0, 14, Blue);
    }

    /// <summary>A pin at the edge of a box, with all that hangs on it.</summary>
    private Figure Leg(Pin pin, int side)
    {
        int length = (pin.Number.Length > 2 ? 44 : 26) * side;
        return new Figure().Text(-5 * side, 0, pin.Name, -side).Text(4 * side, -7, pin.Number, side, 11)
            .Line(0, 0, length, 0).Add(Tree(pin, side), length, 0);
    }

    private List<Pin> Hanging(string net) =>
    [
        .. from pin in netlist.Nets[net]
           let symbol = pin.Part.Type.Symbol
           where _waiting.Contains(pin.Part)
           where symbol >= Symbol.Resistor || (symbol >= Symbol.Relay && pin == pin.Part.Pins[0])
           select pin,
    ];

    private Figure Tree(Pin from, int side)
    {
        if (from.Net is null)
        {
            return Glyphs.Open(side);
        }

        List<Pin> entries = netlist.Rails.ContainsKey(from.Net) ? [] : Hanging(from.Net);
        List<Pin> drawn = [from, .. entries];
        bool goesOn = entries.Count == 0 || netlist.Nets[from.Net].Except(drawn).Any();
        Figure? flag = goesOn ? Flag(from.Net, drawn, side) : null;
        return entries.Count == 0 ? flag! : Branches(entries, flag, side);
    }

    private Figure Branches(List<Pin> entries, Figure? flag, int side)
    {
        _waiting.RemoveAll(part => entries.Any(pin => pin.Part == part));
        List<Figure> branches = [.. entries.Select(entry => Small(entry, side))];
        if (flag != null)
        {
            branches.Insert(0, flag);
        }

        int x = branches.Count > 1 ? 10 * side : 0;
        Figure figure = new Figure().Line(0, 0, x, 0).Add(branches[0], x, 0);
        double y = 0;
        foreach (Figure branch in branches.Skip(1))
        {
            double next = figure.Bottom + Gap - branch.Top;
            figure.Circle(x, y, 2.5, "black").Line(x, y, x, next).Add(branch, x, next);
            y = next;
        }

        return figure;
    }

    private Figure Small(Pin entry, int side) => entry.Part.Type.Symbol switch
    {
        Symbol.Npn or Symbol.Pnp => Transistor(entry.Part, side),
        Symbol.Relay => Relay(entry, side),
        _ => TwoEnded(entry, side),
    };

    private Figure TwoEnded(Pin entry, int side)
    {
        Part part = entry.Part;
        Pin exit = part.Pins.Single(pin => pin != entry);
        double length = Math.Max(70, (Title(part).Length * 12 * Figure.CharacterWidth) + 14) * side;
        double middle = length / 2;
        Figure figure = new Figure().Text(middle, -17, Title(part), 0, fill: Blue)
            .Add(Glyphs.TwoEnded(part.Type.Symbol, entry == part.Pins[0] ? side : -side), middle, 0)
            .Line(0, 0, middle - (Glyphs.HalfLength * side), 0).Line(middle + (Glyphs.HalfLength * side), 0, length, 0);
        if (entry.Name != entry.Number)
        {
            string Mark(Pin pin) => part.Type is { Symbol: Symbol.Switch, CutMm.Length: > 0 } ? pin.Number : pin.Name;
            figure.Text(middle - (14 * side), 8, Mark(entry), -side, 10)
                .Text(middle + (14 * side), 8, Mark(exit), side, 10);
        }

        return figure.Add(Tree(exit, side), length, 0);
    }

    private Figure Transistor(Part part, int side)
    {
        const int Reach = Glyphs.TransistorReach;
        (int leg, int end) = (Glyphs.TransistorLength * side, 130 * side);
        Figure upper = Tree(part.Pins[1], side);
        Figure lower = Tree(part.Pins[2], side);

        // A ground is short enough to stay beside the upper leg's tree; anything else goes below it.
        (int lowerX, double lowerY) = part.Pins[2].Net == Netlist.Ground
            ? (64 * side, Reach)
            : (end, Math.Max(Reach, upper.Bottom + Gap - lower.Top - Reach));
        return Glyphs.Transistor(part.Type.Symbol, side).Text(53 * side, 0, Title(part), side, fill: Blue)
            .Text(5 * side, -7, "B", side, 10)
            .Text(50 * side, -Reach - 7, part.Pins[1].Name, side, 10)
            .Text(50 * side, Reach - 7, part.Pins[2].Name, side, 10)
            .Line(leg, -Reach, end, -Reach).Add(upper, end, -Reach)
            .Line(leg, Reach, leg, lowerY, lowerX, lowerY).Add(lower, lowerX, lowerY);
    }

    private Figure Relay(Pin entry, int side)
    {
        (int near, int far) = (30 * side, 150 * side);
        var pins = new Figure();
        double y = 0;
        foreach (Pin pin in entry.Part.Pins.Skip(1))
        {
            Figure leg = Leg(pin, side);
            y = pin == entry.Part.Pins[1] ? 0 : pins.Bottom + Gap - leg.Top;
            pins.Add(leg, far, y);
        }

        return new Figure().Box(near, -14, far, y + 14, Body).Add(pins, 0, 0).Line(0, 0, near, 0)
            .Text(near - (4 * side), -7, entry.Number, -side, 11).Text(near + (5 * side), 0, entry.Name, side)
            .Text(near, -26, $"{Title(entry.Part)}, {entry.Part.Value}", side, fill: Blue);
    }

    private Figure Flag(string net, List<Pin> drawn, int side)
    {
        if (netlist.Rails.TryGetValue(net, out Rail? rail))
        {
            string fill = rail.Volts > 4 ? "#fbb" : "#fd9";
            return net == Netlist.Ground ? Glyphs.Ground(side) : Glyphs.Flag(net, side, fill);
        }

        // The board comes first in the netlist, so a net's GPIO is always among the places named.
        Pin[] others = [.. netlist.Nets[net].Except(drawn)];
        string places = string.Join(", ", others.Take(others.Length > MostPlaces ? MostPlaces - 1 : MostPlaces))
            + (others.Length > MostPlaces ? $" +{others.Length - MostPlaces + 1} more" : "");
        Figure flag = Glyphs.Flag(net, side, "#def");
        return flag.Text(side > 0 ? flag.Right + 5 : flag.Left - 5, 0, places, side, 11, Grey);
    }
}
