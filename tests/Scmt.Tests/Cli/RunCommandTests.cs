using System.Globalization;
using System.Xml.Linq;
using CsvHelper;
using Scmt.Tests.Support;

namespace Scmt.Tests.Cli;

[TestClass]
internal sealed class RunCommandTests
{
    private const string Line = "line: {length: 1000, speed: 100}\n";
    private const string Passing = Line + "steps: [expect: {mode: predisposizione}]\n";
    private const string Failing = Line + "steps: [expect: {mode: scmt}]\n";

    private static readonly string Example = Repository.PathOf("examples/red-signal.yaml");

    [TestMethod]
    public void TheExampleShowsTheWarningAndSaysWhyTheBrakeCame()
    {
        var result = CommandResult.Of("run", Example);
        Assert.AreEqual(0, result.Status);
        Assert.MatchesRegex(
            @"(?s)passes A2 showing yellow.*alert, traction cut: .*" +
            @"emergency brake: .* for a signal at stop \d+ m ahead \(IEAT 9\)" +
            @".*the train stands, \d+ m before H2",
            result.Output);
    }

    [TestMethod]
    public void AFolderRunsEveryScenarioPastBadOnesAndSkipsLines()
    {
        using var folder = new TempFolder();
        string bad = folder.Write("a.yaml", "steps: 1");
        string failing = folder.Write("b.yml", Failing);
        string passing = folder.Write(Path.Combine("deeper", "c.YAML"), "name: <c> & \"\\e[31m\"\n" + Passing);
        folder.Write("d.line.yaml", "length: 1");
        var result = CommandResult.Of("run", folder.Root, "--junit", folder.PathOf("out/junit.xml"));

        Assert.AreEqual(2, result.Status);
        Assert.AreEqual("1 passed, 2 failed", result.OutputLines[^1]);
        XElement[] cases = [.. XDocument.Load(folder.PathOf("out/junit.xml")).Descendants("testcase")];
        CollectionAssert.AreEqual(
            new[] { bad, failing, passing }, cases.Select(test => test.Attribute("file")!.Value).ToArray());
        Assert.IsNotNull(cases[0].Element("error"));
        Assert.Contains("expected mode scmt, saw predisposizione", cases[1].Element("failure")!.Value);
        Assert.IsTrue(cases[2].Elements().All(element => element.Name == "system-out"));
    }

    [TestMethod]
    public void ControlCharactersInANameReachNeitherTerminalNorXml()
    {
        using var folder = new TempFolder();
        string path = folder.Write("a.yaml", "name: \"<b>[red]\\e[2J\"\n" + Passing);
        var result = CommandResult.Of("run", path, "--junit", folder.PathOf("junit.xml"));
        Assert.AreEqual("<b>[red] [2J", result.OutputLines[0]);
        Assert.AreEqual("<b>[red] [2J", XDocument.Load(folder.PathOf("junit.xml")).Descendants("testcase")
            .Single().Attribute("name")!.Value);
    }

    [TestMethod]
    public void TheTraceHasTheCurvesFallingToTheTrain()
    {
        using var folder = new TempFolder();
        CommandResult.Of("run", Example, "--trace", folder.PathOf("trace.csv"));
        using var csv = new CsvReader(new StreamReader(folder.PathOf("trace.csv")), CultureInfo.InvariantCulture);
        var rows = csv.GetRecords(
            new { time_s = 0.0, speed_kmh = 0.0, nominal_kmh = 0.0, alert_kmh = 0.0, control_kmh = 0.0, events = "" })
            .ToList();

        Assert.IsTrue(rows.All(row => row.nominal_kmh < row.alert_kmh && row.alert_kmh <= row.control_kmh));
        Assert.IsTrue(rows.Zip(rows.Skip(1)).All(pair => pair.Second.time_s - pair.First.time_s is >= 0 and < 0.101));
        var braked = rows.Single(row => row.events.StartsWith("emergency brake:", StringComparison.Ordinal));
        Assert.AreEqual(110, braked.speed_kmh);
        Assert.AreEqual(110, braked.control_kmh, 0.5);
    }

    [TestMethod]
    public void TheWaveformShowsTheRelayDroppingAfterItsPin()
    {
        using var folder = new TempFolder();
        CommandResult.Of("run", Example, Example, "--vcd", folder.PathOf("pins.vcd"));
        string[] lines = File.ReadAllLines(folder.PathOf("pins.vcd"));
        long FallsAtUs(string name)
        {
            string id = lines.Single(line => line.EndsWith($" {name} $end", StringComparison.Ordinal)).Split(' ')[3];
            return long.Parse(lines.TakeWhile(line => line != $"0{id}")
                .Last(line => line[0] == '#')[1..], CultureInfo.InvariantCulture);
        }

        Assert.AreEqual(10_000, FallsAtUs("brake_released") - FallsAtUs("brake_relay_pin"));
        long[] times = [.. lines.Where(line => line[0] == '#')
            .Select(line => long.Parse(line[1..], CultureInfo.InvariantCulture))];
        Assert.IsTrue(times.Zip(times.Skip(1)).All(pair => pair.First < pair.Second));
    }

    [TestMethod]
    public void TheSeedDecidesTheRun()
    {
        string Output(string seed) => CommandResult.Of("run", Example, "--seed", seed).Output;
        Assert.AreEqual(Output("7"), Output("7"));
        Assert.AreNotEqual(Output("7"), Output("8"));
    }

    [TestMethod]
    [DataRow("steps: [speed: 50, wait: 100]", "the train reached the end of the line")]
    [DataRow("steps: [run-to: 500]", "at 10.00 s, 0.0 m: expected the train to reach 500 m")]
    [DataRow(
        "steps: [wait-for: {brake: applied}]", "at 300.00 s, 0.0 m: expected brake applied within 300 s, saw released")]
    [DataRow("steps: [expect: {message: ATTESA}]", "expected message \"ATTESA\", saw \"08:00\"")]
    public void ARunThatCannotGoOnFails(string steps, string cause)
    {
        using var folder = new TempFolder();
        var result = CommandResult.Of("run", folder.Write("a.yaml", Line + steps));
        Assert.AreEqual(1, result.Status);
        Assert.Contains(cause, result.Output);
    }

    [TestMethod]
    [DataRow("--link", "lin", "uart or can, not 'lin'")]
    [DataRow("--cab", "no-such-port", "needs both --cab and --trackside")]
    [DataRow("--junti", "a.xml", "did you mean '--junit'?")]
    [DataRow("--trace", "mine.yaml", "would overwrite a scenario")]
    public void BadUsageRunsNothing(string option, string value, string cause)
    {
        var result = CommandResult.Of("run", Example, option, value);
        Assert.AreEqual(2, result.Status);
        Assert.Contains(cause, result.Error);
        Assert.DoesNotContain("PASS", result.Output);
    }

    [TestMethod]
    public void NothingToRunIsBadInput()
    {
        using var folder = new TempFolder();
        Assert.Contains("there is no scenario", CommandResult.Of("run", folder.Root).Error);
        Assert.Contains("there is no such file", CommandResult.Of("run", folder.PathOf("missing.yaml")).Error);
        Assert.AreEqual(2, CommandResult.Of("run", folder.Write("a.line.yaml", "length: 1")).Status);
    }
}
