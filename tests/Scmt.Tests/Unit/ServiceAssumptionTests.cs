using Scmt.Scenarios.Reading;
using Scmt.Scenarios.Running;
using Scmt.Scenarios.Yaml;

namespace Scmt.Tests.Unit;

/// <summary>The assumptions of service, ceilings, exclusions and Vigilante each change what the unit does.</summary>
[TestClass]
internal sealed class ServiceAssumptionTests
{
    private const string Restart = "switch: {inseritore: off}, switch: {inseritore: on}, ";
    private const string NoData = "press: MAN, press: MAN, ";
    private const string Shunting = "press: MAN, ";
    private const string PedalUp = "speed: 20, assist: [], wait: 0.2, release: pedal, ";

    [TestMethod]
    [DataRow("released-while-waiting: false", "switch: {banco: off}", "cause: dead-desk")]
    [DataRow("self-test: 15", Restart + "wait: 14", "mode: self-test")]
    [DataRow("unauthorised-movement: 10", NoData + "speed: 10, wait: 1", "brakes: 0")]
    [DataRow(
        "vmc: true, vmc-resets: false",
        "press: VMC, speed: 30, run-to: 520, speed: 0, wait: 1, hold: {SCMT: 3.2}",
        "message: VMC 50")]
    [DataRow("alert-margin: 1", Shunting + "speed: 32, wait: 1", "lamps: {red: on}")]
    [DataRow("control-margin: 10", Shunting + "speed: 40, wait: 1", "brakes: 0")]
    [DataRow("alert-ends-by-itself: false", Shunting + "speed: 34, speed: 25", "lamps: {red: on}")]
    [DataRow("speed-window: 0.7", Shunting + "speed: 34.2", "lamps: {red: off}")]
    [DataRow("standstill: 3", "speed: 5, speed: 0, wait: 1, press: MAN", "mode: predisposizione")]
    [DataRow("scmt-hold: 1", "hold: {SCMT: 1.2}", "icons: {scmt-excluded: on}")]
    [DataRow("rsc-hold: 2", "hold: {RSC: 1.5}", "code: off")]
    [DataRow("rsc-hold-back: 2", "hold: {RSC: 2.5}", "code: off")]
    [DataRow("rsc-hold-exclude: 4", "hold: {RSC: 4.2}", "icons: {rsc-excluded: on}")]
    [DataRow("rsc-hold-include: 2", "hold: {RSC: 5.2}, hold: {RSC: 1.5}", "icons: {rsc-excluded: on}")]
    [DataRow("link-silence: 1.2", "fault: {link: cut}, wait: 0.9", "brakes: 0")]
    [DataRow("vigilante-above: 20", PedalUp + "wait: 10", "brakes: 0")]
    [DataRow("vigilante-held: 10", PedalUp + "wait: 1, push: pedal, wait: 11", "sound: vigilante")]
    [DataRow("vigilante-released: 6", PedalUp + "wait: 4", "sound: none")]
    [DataRow("vigilante-alarm: 6", PedalUp + "wait: 8", "sound: vigilante, brakes: 0")]
    [DataRow("standstill-check: 8", "assist: [], speed: 2, wait: 6", "sound: none")]
    [DataRow(
        "standstill-after-vigilante: false",
        PedalUp + "wait: 5.5, push: pedal, wait: 0.3, press: RF",
        "brake: released, brakes: 1, speed: {min: 10}")]
    public void SettingItChangesTheOutcome(string settings, string steps, string outcome)
    {
        Assert.IsNull(FailureOf(settings, steps, outcome));

        // The assumption is the last of the settings.
        string others = string.Join(',', settings.Split(',').SkipLast(1));
        Assert.Contains(": expected ", FailureOf(others, steps, outcome) ?? "the default has the same outcome");
    }

    private static string? FailureOf(string settings, string steps, string outcome)
    {
        string text = $$"""
            equipment: { {{settings}} }
            line: {length: 3000, speed: 100, signals: [{id: S1, at: 500, kind: departure}]}
            steps: [{{steps}}, expect: { {{outcome}} }]
            """;
        return ScenarioRunner.Execute(ScenarioReader.Read(YamlLoader.Parse("assumption", text)), new()).Failure;
    }
}
