using Scmt.Onboard.Rsc;
using Scmt.Onboard.Settings;
using Scmt.Signalling.Codes;
using static Scmt.Tests.Unit.CodedRun;

namespace Scmt.Tests.Unit;

/// <summary>Each assumption about codes and Supero Rosso: steps that pass with it set fail with its default.</summary>
[TestClass]
internal sealed class CodeAssumptionTests
{
    private const string StopAhead =
        "{length: 3000, speed: 100, signals: [{id: S1, at: 100, kind: home, state: stop}]}";

    private const string CodedStopAhead = "{length: 3000, speed: 100, coded: [{from: 0, to: 3000}], " +
        "signals: [{id: S1, at: 100, kind: home, state: stop}]}";

    private const string ZoneAhead = "{length: 3000, speed: 100, coded: [{from: 1000, to: 3000}], " +
        "signals: [{id: S1, at: 100, kind: departure}, {id: S2, at: 2000}]}";

    private const string ZoneEnding = "{length: 3000, speed: 100, coded: [{from: 0, to: 1000}], " +
        "signals: [{id: S1, at: 100, kind: departure}, {id: S2, at: 2000}]}";

    private const string PassWithSr = "speed: 25, run-to: 60, press: SR, run-to: 105";
    private const string RfOnTheMove = "wait-for: {lamps: {RF: on}, speed: {min: 20}, within: 8}";

    public static IEnumerable<(string, string, string)> Cases =>
    [
        ("code-rate-tolerance: 8", BareLine, "code: {rate: 193, duty: 50}, wait: 8, expect: {code: 180}"),
        ("code-min-duty: 22", BareLine, "code: {rate: 120, duty: 25}, wait: 8, expect: {code: 120}"),
        ("code-max-duty: 78", BareLine, "code: {rate: 120, duty: 75}, wait: 8, expect: {code: 120}"),
        ("code-absence: 2.5", BareLine, "code: AC, wait: 2, expect: {code: 270**}, wait: 1, expect: {code: AC}"),
        ("standstill-after-missed-ric: false", BareLine, $"speed: 80, code: 270*, {RfOnTheMove}"),
        ("standstill-after-illogical-code: false", BareLine, $"speed: 80, code: 180, {RfOnTheMove}"),
        ("returning-code-frees: false", BareLine,
            $"speed: 100, {ChangeTo("AC")}, {ChangeTo("270")}, wait-for: {{lamps: {{RF: on}}}}, " +
            "expect: {speed: {max: 1}}"),
        ("limit-unannounced-ac: 50", BareLine,
            $"{ChangeTo("AC")}, wait: 1, press: RF, wait: 3, speed: 50, expect: {{brakes: 1}}"),
        ("code-reduction: 500", BareLine,
            $"{Showing("180")}, speed: 100, code: 75, assist: [pedal, ric], " +
            "wait-for: {cause: overspeed, within: 10}"),
        ("ric-after: {270**: [180]}", BareLine, $"{ChangeTo("180")}, expect: {{lamps: {{RIC: on}}, brakes: 0}}"),
        ("free-after: {120: [270]}", BareLine, $"{Showing("120")}, {ChangeTo("270")}, expect: {{brakes: 0}}"),
        ("reduction-from-own-speed: false", BareLine,
            "speed: 90, hold: {RSC: 1.2}, code: 75, wait: 3, assist: [pedal, ric], hold: {RSC: 1.2}, wait: 20, " +
            "expect: {code: 75, brakes: 0}"),
        ("loss-excused-while-flashing: false", ZoneEnding,
            "assist: [pedal, ric], speed: 40, run-to: 1000, wait-for: {cause: unannounced-ac, within: 3}"),
        ("rsc-hold: 0.5", BareLine, "hold: {RSC: 0.7}, expect: {code: off}"),
        ("either-rsc-state: false", ZoneAhead,
            "speed: 40, run-to: 200, hold: {RSC: 1.2}, expect: {lamps: {RSC: flashing}}"),
        ("sr-covers-ac: false", CodedStopAhead, $"{PassWithSr}, wait-for: {{cause: trip-by-code, within: 3}}"),
        ("sr-ignored-above-30: false", BareLine, "speed: 40, press: SR, expect: {lamps: {SR: on}}"),
        ("limit-after-sr: 50", StopAhead, $"{PassWithSr}, speed: 50, expect: {{brakes: 0}}"),
    ];

    [TestMethod]
    [DynamicData(nameof(Cases))]
    public void SettingItChangesTheBehaviour(string assumed, string line, string steps)
    {
        string? failure = Failure(steps, line, assumed: assumed);
        Assert.IsNull(failure, failure);
        Assert.IsNotNull(Failure(steps, line), "the default passes too");
    }

    [TestMethod]
    public void ATrackWithAnotherDutyIsReadOnlyByACabThatAcceptsIt()
    {
        const string Steps = "expect: {code: 270**}";
        Assert.IsNull(Failure(Steps, BareLine, assumed: "code-duty: 25, code-min-duty: 22"));
        Assert.IsNotNull(Failure(Steps, BareLine, assumed: "code-duty: 25"));
    }

    [TestMethod]
    [DataRow(55, 60)]
    [DataRow(60, 75)]
    public void OnlyATrainWeakerThanTheTableTakesAShareOfItsLastColumn(int brakedMassPercent, int limitKmh)
    {
        var (train, assumed) = (new TrainData(), new Assumptions());
        train.TrySet(TrainItem.BrakedMassPercent, brakedMassPercent);
        assumed.TrySet(Assumption.WeakTrainPercent, 80);
        Assert.AreEqual(limitKmh, CodeLimits.KmhOf(TrackCode.C180, train, assumed));
    }

    /// <summary>The track and the cab share these rates, so the proof is that both have moved together.</summary>
    [TestMethod]
    [DataRow("star-rate: 90", "270*")]
    [DataRow("double-star-rate: 145", "270**")]
    public void AStarredCodeIsReadAtAnotherRate(string assumed, string code)
    {
        string? failure = Failure(Showing(code), assumed: assumed);
        Assert.IsNull(failure, failure);
    }
}
