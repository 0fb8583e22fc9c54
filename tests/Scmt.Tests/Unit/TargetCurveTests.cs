using Scmt.Scenarios.Reading;
using Scmt.Scenarios.Running;
using Scmt.Scenarios.Yaml;

namespace Scmt.Tests.Unit;

/// <summary>IEAT 9: where the whole unit alerts and brakes on the way to a target, and the assumptions on it.</summary>
[TestClass]
internal sealed class TargetCurveTests
{
    private const int TargetM = 5000;
    private const string Departure = "{id: S1, at: 100, kind: departure}";
    private const string Stop = $"signals: [{Departure}, {{id: S2, at: 2000, kind: home, state: stop}}]";
    private const string Clear = $"pis: [{{id: L1, at: 1100}}], signals: [{Departure}, {{id: S2, at: 2000}}]";
    private const string Distant = $"signals: [{Departure}, {{id: D2, at: 1800, kind: distant}}, {{id: S2, at: 2000}}]";
    private const string Buffer = $"buffer: 400, signals: [{Departure}]";
    private const string Coded =
        $"coded: [{{from: 0, to: 9000}}], signals: [{Departure}, {{id: S2, at: 1450}}, {{id: S3, at: 2800}}]";

    /// <summary>The distances were integrated numerically from SUBSET-026, not with this project's model.</summary>
    [TestMethod]
    [DataRow(135, "P", 0, 140, 0, 1070)]
    [DataRow(135, "P", 0, 140, 100, 735)]
    [DataRow(160, "P", -10, 145, 120, 608)]
    [DataRow(105, "P", -15, 120, 0, 1089)]
    [DataRow(105, "P", 12, 120, 60, 772)]
    [DataRow(80, "P", 0, 100, 30, 807)]
    [DataRow(60, "P", -25, 110, 0, 2014)]
    [DataRow(45, "P", 10, 90, 0, 872)]
    [DataRow(45, "P", 0, 100, 60, 873)]
    [DataRow(100, "G", 0, 100, 0, 984)]
    [DataRow(60, "G", -10, 80, 0, 988)]
    [DataRow(60, "G", 20, 80, 30, 756)]
    [DataRow(75, "G", -5, 110, 60, 1155)]
    [DataRow(45, "G", -20, 60, 0, 938)]
    public void TheBrakeComesAtTheModelsEbiAndTheAlertThreeSecondsEarlier(
        int brakedMass, string brake, int permille, int speedKmh, int targetKmh, int ebiM)
    {
        string target = targetKmh == 0
            ? $"signals: [{Departure}, {{id: S2, at: {TargetM}, state: stop}}]"
            : $"signals: [{Departure}], slowdowns: [{{id: W1, from: {TargetM}, to: 6000, speed: {targetKmh}}}]";
        int brakeM = TargetM - ebiM;
        int alertM = brakeM - (speedKmh * 30 / 36);

        Assert.IsNull(FailureOf($$"""
            train: {braked-mass: {{brakedMass}}, brake: {{brake}} }
            line: {length: 9000, speed: 150, gradients: [{from: 0, permille: {{permille}} }], {{target}} }
            steps:
              - speed: {{speedKmh}}
              - wait-for: {lamps: {red: on} }
              - expect: {position: {min: {{alertM - 8}}, max: {{alertM + 8}} }, brakes: 0}
              - wait-for: {brake: applied}
              - expect: {position: {min: {{brakeM - 8}}, max: {{brakeM + 8}} } }
              - wait-for: {speed: {max: {{targetKmh}} } }
              - expect: {position: {max: {{TargetM}} } }
            """));
    }

    [TestMethod]
    [DataRow("deceleration-factor: 70", Stop, "speed: 100, run-to: 1240, expect: {brakes: 1}")]
    [DataRow("build-up-factor: 150", Stop, "speed: 100, run-to: 1260, expect: {brakes: 1}")]
    [DataRow("alert-lead: 6", Stop, "speed: 100, run-to: 1225, expect: {lamps: {red: on}}")]
    [DataRow("buffer-release: 15", Buffer, "speed: 15, run-to: 395, expect: {brakes: 0}")]
    [DataRow("braking-capability: false", Distant, "speed: 100, run-to: 2100, expect: {brakes: 0}")]
    [DataRow("code-120-route: 60", Coded, "signal: {S3: diverge-60}, speed: 60, run-to: 2790, expect: {brakes: 0}")]
    [DataRow("pi-window: 100", Clear, "fault: {lose-pi: L1}, speed: 60, run-to: 1215, expect: {brakes: 0}")]
    [DataRow("pi-window-share: 10", Clear, "fault: {lose-pi: L1}, speed: 60, run-to: 1220, expect: {brakes: 0}")]
    [DataRow("lost-signal-pi-code: 51", Clear, "fault: {lose-pi: S2}, speed: 60, wait-for: {message: Codice 51}")]
    [DataRow("lost-line-pi-code: 52", Clear, "fault: {lose-pi: L1}, speed: 60, wait-for: {message: Codice 52}")]
    public void AnAssumptionChangesTheBehaviour(string setting, string line, string steps)
    {
        string Scenario(string equipment) => $$"""
            equipment: {{equipment}}
            line: {length: 9000, speed: 140, {{line}} }
            assist: [pedal, ric]
            steps: [{{steps}}]
            """;

        Assert.IsNull(FailureOf(Scenario($"{{model: scmt, {setting}}}")));
        Assert.IsNotNull(FailureOf(Scenario("scmt")));
    }

    /// <summary>Track and cab both take the rate, so it shows only in how long INFILL takes to be recognised.</summary>
    [TestMethod]
    [DataRow("infill-30", "diverge-30")]
    [DataRow("infill-60", "diverge-60")]
    [DataRow("infill-clear", "clear")]
    public void AnInfillRateChangesWhenItsIconShows(string icon, string state)
    {
        RunResult RunWith(string equipment) => Run($$"""
            equipment: {{equipment}}
            line: {length: 2000, speed: 100, signals: [{id: S1, at: 800, state: stop, infill: 600}]}
            start: {at: 500}
            steps:
              - signal: {S1: {{state}} }
              - wait-for: {icons: { {{icon}}: on}, within: 4}
            """);

        RunResult slow = RunWith($"{{model: scmt, {icon}-rate: 95}}");

        Assert.IsNull(slow.Failure);
        Assert.AreNotEqual(RunWith("scmt").SimulatedS, slow.SimulatedS, 0.04);
    }

    private static string? FailureOf(string text) => Run(text).Failure;

    private static RunResult Run(string text) =>
        ScenarioRunner.Execute(ScenarioReader.Read(YamlLoader.Parse("test.yaml", text)), new RunOptions());
}
