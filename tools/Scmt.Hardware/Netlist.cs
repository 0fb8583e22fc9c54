using YamlDotNet.Core;
using YamlDotNet.Serialization;
using YamlDotNet.Serialization.NamingConventions;

namespace Scmt.Hardware;

internal sealed class Rail
{
    public double Volts { get; init; }

    public double LimitMa { get; init; }

    public string Source { get; init; } = "";

    public string? From { get; init; }
}

internal sealed class Sheet
{
    public string Name { get; init; } = "";

    public int Stage { get; init; }

    public string Title { get; init; } = "";

    public bool Simulated { get; init; }

    public string[] Notes { get; init; } = [];

    public Dictionary<string, PartEntry> Parts { get; init; } = [];
}

/// <summary>The circuit in hardware/netlist.yaml.</summary>
internal sealed class Netlist
{
    public const int KnownFormat = 1;
    public const string Ground = "GND";

    public int Format { get; init; }

    public string Revision { get; init; } = "";

    public Dictionary<string, Rail> Rails { get; init; } = [];

    public Dictionary<string, PartType> Types { get; init; } = [];

    public Extra[] Extras { get; init; } = [];

    public Sheet[] Sheets { get; init; } = [];

    [YamlIgnore]
    public IReadOnlyList<Part> Parts { get; private set; } = [];

    [YamlIgnore]
    public ILookup<string, Pin> Nets =>
        field ??= Parts.SelectMany(part => part.Pins).Where(pin => pin.Net != null).ToLookup(pin => pin.Net!);

    public static Netlist Parse(string yaml)
    {
        Netlist? netlist;
        try
        {
            netlist = new DeserializerBuilder().WithNamingConvention(CamelCaseNamingConvention.Instance)
                .WithDuplicateKeyChecking().Build().Deserialize<Netlist?>(yaml);
        }
        catch (YamlException error)
        {
            throw new InvalidDataException($"Line {error.Start.Line}: {error.GetBaseException().Message}", error);
        }

        if (netlist?.Format != KnownFormat)
        {
            throw new InvalidDataException($"The netlist must say 'format: {KnownFormat}'.");
        }

        HashSet<string?> earlier = [null];
        foreach ((string name, Rail rail) in netlist.Rails)
        {
            earlier.Add(earlier.Contains(rail.From)
                ? name
                : throw new InvalidDataException($"{name} is fed from '{rail.From}', which is no rail above it."));
        }

        netlist.Parts =
        [
            .. from sheet in netlist.Sheets
               from entry in sheet.Parts
               let type = netlist.Types.GetValueOrDefault(entry.Value.Type)
                   ?? throw new InvalidDataException($"{entry.Key} has the unknown type '{entry.Value.Type}'.")
               select new Part(entry.Key, entry.Value, type, sheet),
        ];
        return netlist.Parts.CountBy(part => part.Reference).FirstOrDefault(use => use.Value > 1).Key is string twice
            ? throw new InvalidDataException($"Two parts are called {twice}.")
            : netlist;
    }

    /// <summary>The nets that can be reached from one through parts. Rails are reached, but not passed.</summary>
    public HashSet<string> Reach(string start, Func<Pin, IEnumerable<Pin>> through)
    {
        HashSet<string> reached = [start];
        Queue<string> queue = new(reached);
        while (queue.TryDequeue(out string? net))
        {
            foreach (string next in Nets[net].SelectMany(through).Select(pin => pin.Net).OfType<string>())
            {
                if (reached.Add(next) && !Rails.ContainsKey(next))
                {
                    queue.Enqueue(next);
                }
            }
        }

        return reached;
    }
}
