using Scmt.Onboard.Settings;
using Scmt.Scenarios;
using Scmt.Scenarios.Reading;
using Scmt.Signalling.Codes;
using Scmt.Tests.Support;
using static System.FormattableString;

namespace Scmt.Tests.Manual;

[TestClass]
internal sealed class AssumptionsPageTests
{
    private const string Page = "docs/assumptions.md";

    private static readonly Assumptions Defaults = new();

    /// <summary>The keys are listed by subject; these begin each.</summary>
    private static readonly Dictionary<Assumption, string> Headings = new()
    {
        [Assumption.ReleasedWhileWaiting] = "Start of service",
        [Assumption.AlertMarginKmh] = "Speed control and brake release",
        [Assumption.DecelerationFactorPercent] = "Braking curves",
        [Assumption.PiWindowM] = "Information points",
        [Assumption.CodeRateTolerancePercent] = "Track codes",
        [Assumption.Code270Kmh] = "Speed limits by code",
        [Assumption.RscHoldMs] = "Switching and excluding RSC and SCMT",
        [Assumption.SrCoversAc] = "Supero Rosso",
        [Assumption.LinkSilenceMs] = "Link between the boards",
        [Assumption.VigilanteAboveKmh] = "Vigilante",
    };

    [TestMethod]
    public void GeneratedPageIsCurrent() => Generated.CheckPart(
        Page,
        [
            .. AssumptionKey.All.SelectMany(Rows),
            "", "## Code sequences", "", "| From | `ric-after` | `free-after` |", "|---|---|---|",
            .. Words.Codes.Entries.Select(code =>
                $"| `{code.Word}` | {Codes(Assumption.RicAfterCode, code.Value)} | " +
                $"{Codes(Assumption.FreeAfterCode, code.Value)} |"),
        ]);

    [TestMethod]
    public void EveryValueOfTheFirmwareHasAKey() => CollectionAssert.AreEquivalent(
        Enum.GetValues<Assumption>()
            .Except([Assumption.RicAfterCode, Assumption.FreeAfterCode, Assumption.Count]).ToArray(),
        AssumptionKey.All.Select(key => key.Assumption).ToArray());

    [TestMethod]
    public void ThePagesExamplePasses()
    {
        using var folder = new TempFolder();
        string example = File.ReadAllText(Repository.PathOf(Page)).Split("```yaml")[1].Split("```")[0];
        var result = CommandResult.Of("run", folder.Write("example.yaml", example));
        Assert.AreEqual(0, result.Status, result.Output + result.Error);
    }

    private static IEnumerable<string> Rows(AssumptionKey key)
    {
        string Value(int value) => Invariant($"{(double)value / key.Scale}");
        string unit = key.Unit == "number" ? "" : $" {key.Unit}";
        string values = key.IsFlag
            ? $"`{(Defaults.Holds(key.Assumption) ? "true" : "false")}` | `true`, `false`"
            : $"{Value(Defaults[key.Assumption])}{unit} | " +
                $"{Value(Defaults.MinOf(key.Assumption))} to {Value(Defaults.MaxOf(key.Assumption))}";
        string row = $"| `{key.Key}` | {values} | {key.Meaning.Replace("*", @"\*")} |";
        return Headings.TryGetValue(key.Assumption, out string? heading)
            ? ["", $"## {heading}", "", "| Key | Default | Range | Meaning |", "|---|---|---|---|", row]
            : [row];
    }

    private static string Codes(Assumption table, TrackCode from) => string.Join(
        ", ",
        Words.Codes.Entries.Where(code => (Defaults[table + (int)from] & (1 << (int)code.Value)) != 0)
            .Select(code => $"`{code.Word}`"));
}
