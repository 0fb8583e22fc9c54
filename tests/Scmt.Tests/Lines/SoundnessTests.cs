using Scmt.Lines;
using Scmt.Scenarios.Reading;
using Scmt.Scenarios.Yaml;
using Scmt.Tests.Support;
using static Scmt.Lines.Unsoundness;

namespace Scmt.Tests.Lines;

[TestClass]
internal sealed class SoundnessTests
{
    private const string One = "signals: [{id: A, at: 100}]";
    private const string Two = "signals: [{id: A, at: 100}, {id: B, at: 3000}]";
    private const string Coded = "coded: [{from: 0, to: 9000}], ";

    /// <summary>Each line is unsound with the first value in place of #, and sound with the second.</summary>
    [TestMethod]
    [DataRow(SignalsTooClose, "signals: [{id: A, at: 100}, {id: B, at: #}]", 900, 1700)]
    [DataRow(SignalsTooClose, "signals: [{id: A, at: 9}, {id: D, at: #, kind: distant}, {id: B, at: 4000}]", 3500, 900)]
    [DataRow(SignalsTooClose,
        "gradients: [{from: 0, permille: #}], signals: [{id: A, at: 9}, {id: B, at: 1400}]", -30, 0)]
    [DataRow(NoticeTooShort, One + ", slowdowns: [{from: #, to: 5000, speed: 30}]", 400, 3000)]
    [DataRow(NoticeTooShort, One + ", wrong-line-entries: [{from: #, to: 5000}]", 400, 3000)]
    [DataRow(NoticeTooShort, One + ", buffer: #", 600, 3000)]
    [DataRow(NoticeTooShort,
        "signals: [{id: A, at: 9}, {id: L, at: 900, kind: crossing-lights, crossing: #}]", 999, 3000)]
    [DataRow(SectionTooShortToAcknowledge, Coded + "signals: [{id: A, at: 100}, {id: B, at: #}]", 300, 1450)]
    [DataRow(SectionTooShortToSlow, Coded + "signals: [{id: A, at: 100}, {id: B, at: #}]", 1449, 1450)]
    [DataRow(CodeEndsShortOfSignal, Coded + Two + ", uncoded: [{from: #, to: 4000}]", 2950, 3000)]
    [DataRow(CodeEndsShortOfSignal, Two + ", scmt: false, coded: [{from: 0, to: #}]", 2950, 3000)]
    [DataRow(UncodedOutsideZone, One + ", coded: [{from: 0, to: #}], uncoded: [{from: 4000, to: 5000}]", 3000, 9000)]
    [DataRow(DistantWithoutMain, "signals: [{id: A, at: 3000}, {id: D, at: #, kind: distant}]", 4000, 1000)]
    [DataRow(BeyondBuffer, Two + ", buffer: #", 2900, 3100)]
    [DataRow(StretchWithoutMain, One + ", scmt: [{from: #, to: 9000}]", 200, 0)]
    [DataRow(InfillTooShort, "signals: [{id: A, at: 900, infill: #}]", 20, 300)]
    [DataRow(OutsideScmt,
        "signals: [{id: A, at: 9}, {id: B, at: 3000, infill: 99}], scmt: [{from: 0, to: #}]", 999, 4000)]
    [DataRow(OutsideScmt,
        One + ", slowdowns: [{from: 4000, to: 5000, speed: 30}], scmt: [{from: 0, to: #}]", 999, 9000)]
    [DataRow(SlowdownNotSlower, One + ", slowdowns: [{from: 4000, to: 5000, speed: #}]", 140, 135)]
    public void WarnsOnlyOfTheUnsoundLine(Unsoundness kind, string keys, int unsound, int sound)
    {
        Assert.AreEqual($"{kind}", KindsOf("speed: 140, " + keys.Replace("#", $"{unsound}")));
        Assert.AreEqual("", KindsOf("speed: 140, " + keys.Replace("#", $"{sound}")));
    }

    [TestMethod]
    public void WarnsOfALowerLineSpeedJustAfterTheFirstSignal() => Assert.AreEqual(
        $"{NoticeTooShort}", KindsOf(One + ", speed: [{from: 0, speed: 140}, {from: 300, speed: 60}]"));

    [TestMethod]
    public void UnderScmtAZoneMayEndAnywhere() =>
        Assert.AreEqual("", KindsOf(Two + ", speed: 140, coded: [{from: 0, to: 2000}]"));

    [TestMethod]
    public void WarnsOfADescentOnlyIfTheBrakeCannotHoldIt()
    {
        const string Steep = One + ", speed: 60, gradients: [{from: 1000, permille: -55}]";
        Assert.AreEqual($"{DescentTooSteep}", KindsOf(Steep, brakedMassPercent: 45));
        Assert.AreEqual("", KindsOf(Steep));
    }

    /// <summary>
    /// With every signal clear, the unit cuts the traction exactly on the lines that get the warning.
    /// </summary>
    [TestMethod]
    [DataRow("", 950, true)]
    [DataRow("", 1400, false)]
    [DataRow(Coded, 450, true)]
    [DataRow(Coded, 700, false)]
    [DataRow("coded: [{from: 0, to: 9000, codes: 9}], ", 250, true)]
    [DataRow("coded: [{from: 0, to: 9000, codes: 9}], ", 450, false)]
    public void SignalsAreTooCloseWhereTheUnitSlowsATrainAtLineSpeed(string coded, int spacingM, bool tooClose)
    {
        IEnumerable<string> signals = Enumerable.Range(0, 6).Select(i => $"{{id: S{i}, at: {1500 + (i * spacingM)}}}");
        string keys = $"speed: 140, {coded}signals: [{string.Join(", ", signals)}]";
        Assert.AreEqual(tooClose, KindsOf(keys).Contains($"{SignalsTooClose}"));

        using var folder = new TempFolder();
        string path = folder.Write(
            "run.yaml",
                $"line: {{length: 9000, {keys}}}\nsteps: [speed: 140, wait-for: {{traction: cut, within: 190}}]");
        var result = CommandResult.Of("run", path);
        Assert.AreEqual(tooClose ? 0 : 1, result.Status, result.Output + result.Error);
    }

    [TestMethod]
    [DataRow("scmt: false, coded: [{from: 0, to: 2000}]")]
    [DataRow(Coded + "uncoded: [{from: 2000, to: 4000}]")]
    public void ACodeThatEndsShortOfASignalAtStopTripsTheTrain(string codes)
    {
        using var folder = new TempFolder();
        string path = folder.Write("run.yaml", $$$"""
            line: {length: 9000, speed: 100, {{{codes}}}, {{{Two}}} }
            assist: [pedal, ric]
            steps:
              - signal: {B: stop}
              - speed: 40
              - wait-for: {cause: trip-by-code, position: {min: 2000, max: 2050}}
            """);
        var result = CommandResult.Of("run", path);
        Assert.AreEqual(0, result.Status, result.Output + result.Error);
    }

    private static string KindsOf(string keys, int brakedMassPercent = 135)
    {
        LineDescription line = new LineReader(YamlLoader.Parse("line", $"{{length: 9000, {keys}}}")).Read().Description;
        return string.Join(", ", LineSoundness.Of(line, brakedMassPercent, false, 160, 1).Select(found => found.Kind));
    }
}
