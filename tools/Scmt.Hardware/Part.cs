using System.Globalization;
using System.Text.RegularExpressions;

namespace Scmt.Hardware;

internal sealed record Pin(Part Part, string Number, string Name, PinKind Kind, string? Net)
{
    /// <summary>A transistor's legs have no numbers, and a resistor's no names.</summary>
    public override string ToString() => Part.Type.Symbol switch
    {
        _ when Kind == PinKind.Gpio => $"{Part.Legend} {Name}",
        >= Symbol.Npn and not Symbol.Switch when Name != Number => $"{Part.Reference}.{Name}",
        >= Symbol.Npn when Name == Number => Part.Reference,
        _ => $"{Part.Reference}.{Number}",
    };
}

/// <summary>A part as the file gives it.</summary>
internal sealed class PartEntry
{
    public string Type { get; init; } = "";

    public string? Value { get; init; }

    public string? Legend { get; init; }

    public string[] Ends { get; init; } = [];

    public Dictionary<string, string> Pins { get; init; } = [];

    public int[] Outputs { get; init; } = [];

    public double[] AtMm { get; init; } = [];
}

internal sealed partial class Part
{
    public Part(string reference, PartEntry entry, PartType type, Sheet sheet)
    {
        (Reference, Type, Sheet) = (reference, type, sheet);
        (Value, Legend, AtMm) = (entry.Value ?? entry.Type, entry.Legend, entry.AtMm);
        Dictionary<string, string> unused = new(entry.Pins);
        Pins = [.. type.Pins.Split(',').Select((text, index) =>
        {
            string[] words = text.Split(' ', StringSplitOptions.RemoveEmptyEntries);
            PinKind kind = PinKind.Passive;
            if (words.Length is < 2 or > 3 || (words.Length == 3 && !Enum.TryParse(words[2], true, out kind)))
            {
                throw new InvalidDataException($"{entry.Type}: '{text.Trim()}' is not a pin's number, name and kind.");
            }

            string? net = unused.Remove(words[1], out string? named) ? named : entry.Ends.ElementAtOrDefault(index);
            return new Pin(this, words[0], words[1], kind, net);
        })];
        Outputs = [.. entry.Outputs.Select(gpio => this[$"GPIO{gpio}"])];
        if (unused.Count > 0)
        {
            throw new InvalidDataException($"{reference} has no pin {unused.Keys.First()}.");
        }

        if (entry.Pins.Count == 0 && entry.Ends.Length != Pins.Count)
        {
            throw new InvalidDataException($"{reference} needs {Pins.Count} ends.");
        }

        if (AtMm.Length != (type.CutMm.Length > 0 ? 2 : 0))
        {
            throw new InvalidDataException($"{reference} needs atMm: [x, y] if, and only if, its type has cutMm.");
        }
    }

    public string Reference { get; }

    public PartType Type { get; }

    public Sheet Sheet { get; }

    public string Value { get; }

    public string? Legend { get; }

    public double[] AtMm { get; }

    public IReadOnlyList<Pin> Pins { get; }

    public IReadOnlyList<Pin> Outputs { get; }

    public string Mpn => Type.Mpn.Replace("{value}", Value, StringComparison.Ordinal);

    /// <summary>Ohms or farads, from a value such as 4K7 or 100n.</summary>
    public double Magnitude
    {
        get
        {
            Match match = ValuePattern().Match(Value);
            int exponent = 3 * ("pnumRKM".IndexOf(match.Groups[2].Value, StringComparison.Ordinal) - 4);
            return match.Success
                ? double.Parse($"{match.Groups[1]}.{match.Groups[3]}e{exponent}", CultureInfo.InvariantCulture)
                : throw new InvalidDataException($"{Reference}: '{Value}' is not a value such as 4K7 or 100n.");
        }
    }

    public Pin this[string name] => Pins.FirstOrDefault(pin => pin.Name == name)
        ?? throw new InvalidDataException($"{Reference} has no pin {name}.");

    /// <summary>The pins that direct current can reach from this one.</summary>
    public IEnumerable<Pin> JoinedTo(Pin pin) => Type.Symbol switch
    {
        Symbol.Capacitor or Symbol.Crystal => [],
        >= Symbol.Resistor => Pins,
        _ => Type.Joins.Select(group => group.Split(' ')).Where(names => names.Contains(pin.Name))
            .SelectMany(names => names.Select(name => this[name])),
    };

    [GeneratedRegex(@"^(\d+)([pnumRKM])(\d*)$")]
    private static partial Regex ValuePattern();
}
