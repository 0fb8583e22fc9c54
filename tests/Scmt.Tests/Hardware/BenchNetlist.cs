using Scmt.Hardware;
using Scmt.Tests.Support;

namespace Scmt.Tests.Hardware;

/// <summary>The bench's netlist, as it is or with a mistake in it.</summary>
internal static class BenchNetlist
{
    private static readonly string Yaml = File.ReadAllText(Repository.PathOf("hardware/netlist.yaml"));

    public static Netlist Real { get; } = Netlist.Parse(Yaml);

    public static Netlist With(string right, string wrong)
    {
        Assert.Contains(right, Yaml);
        return Netlist.Parse(Yaml.Replace(right, wrong, StringComparison.Ordinal));
    }

    public static Part Labelled(string legend) => Real.Parts.Single(part => part.Legend == legend);

    /// <summary>The one pin of that name on the same net as another.</summary>
    public static Pin Next(Pin pin, string name) =>
        Real.Nets[pin.Net!].Single(other => other != pin && other.Name == name);
}
