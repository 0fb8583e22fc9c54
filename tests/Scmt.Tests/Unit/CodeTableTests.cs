using static Scmt.Tests.Unit.CodedRun;

namespace Scmt.Tests.Unit;

/// <summary>Every change of code (IEAT 4) and every limit by code (IEAT 3), on the whole bench.</summary>
[TestClass]
internal sealed class CodeTableTests
{
    private static readonly string[] Codes =
        ["270**", "270*", "270", "180*", "180", "120**", "120*", "120", "75", "AC"];

    /// <summary>A letter for each code, in order: RIC, Free, Illogical, AC with PRE, Unannounced, Trip.</summary>
    [TestMethod]
    [DataRow("270**", "-RIIIIIIIU")]
    [DataRow("270*", "F-RIIIIIIU")]
    [DataRow("270", "FF-RRIIIIU")]
    [DataRow("180*", "FFF-RRRIIP")]
    [DataRow("180", "FFFF-IRRRP")]
    [DataRow("120**", "FFFFF-RRIP")]
    [DataRow("120*", "FFFFFI-RIP")]
    [DataRow("120", "IIIIIII-IP")]
    [DataRow("75", "FFFFFFFF-T")]
    [DataRow("AC", "FFFFFFFFR-")]
    public void EveryChangeOfCodeIsJudged(string from, string verdicts)
    {
        const string Nothing = "expect: {sound: short, lamps: {RIC: off}}, wait: 4, expect: {brakes: 0}";
        const string Unannounced = "expect: {cause: unannounced-ac}";
        const string Trip = "expect: {cause: trip-by-code}";
        string preLamp = from.StartsWith("120", StringComparison.Ordinal) ? "on" : "off";
        foreach ((string to, char verdict) in Codes.Zip(verdicts))
        {
            (string Before, string After)[] cases = verdict switch
            {
                'R' =>
                [
                    ("", "expect: {sound: short, lamps: {RIC: on}}, press: RIC, wait: 4, expect: {brakes: 0}"),
                    ("", "wait: 3.2, expect: {cause: missed-ric}"),
                ],
                'F' => [("", Nothing)],
                'I' => [("", "expect: {cause: illogical-code}")],
                'P' => [("press: PRE,", Nothing), ("", Unannounced), ("press: SR,", Unannounced)],
                'U' => [("press: PRE, press: SR,", Unannounced)],
                'T' => [("press: SR,", Nothing), ("", Trip), ("press: PRE,", Trip)],
                _ => [("", $"expect: {{lamps: {{PRE: {preLamp}}}}}")],
            };
            foreach ((string before, string after) in cases)
            {
                string? failure = Failure($"{Showing(from)}, {before} {ChangeTo(to)}, {after}");
                Assert.IsNull(failure, $"{before} {from} to {to}: {failure}");
            }
        }
    }

    [TestMethod]
    [DataRow(160, 150, 115, 100)]
    [DataRow(135, 150, 115, 100)]
    [DataRow(134, 150, 110, 100)]
    [DataRow(130, 150, 110, 100)]
    [DataRow(125, 150, 110, 100)]
    [DataRow(124, 150, 100, 100)]
    [DataRow(105, 150, 100, 100)]
    [DataRow(104, 110, 100, 100)]
    [DataRow(90, 110, 100, 100)]
    [DataRow(89, 100, 90, 90)]
    [DataRow(80, 100, 90, 90)]
    [DataRow(79, 100, 85, 85)]
    [DataRow(70, 100, 85, 85)]
    [DataRow(69, 90, 75, 75)]
    [DataRow(60, 90, 75, 75)]
    [DataRow(45, 90, 75, 75)]
    public void BrakePTakesTheColumnAtOrBelowItsBrakedMass(int percent, int kmh180Star, int kmh180, int kmh120)
    {
        string train = $"braked-mass: {percent}";
        AssertLimit("180*", kmh180Star, train);
        AssertLimit("180", kmh180, train);
        AssertLimit("120*", kmh120, train);
        AssertLimit("120", kmh120, train);
        AssertLimit("75", 50, train);
    }

    [TestMethod]
    [DataRow("270**", "P", 250, "limit-270-double-star")]
    [DataRow("270*", "P", 220, "limit-270-star")]
    [DataRow("270", "P", 180, "limit-270")]
    [DataRow("120**", "P", 130, "limit-120-double-star")]
    [DataRow("120", "P", 100, "limit-120")]
    [DataRow("AC", "P", 150, "limit-first-ac")]
    [DataRow("180*", "G", 65, "limit-g-180")]
    [DataRow("180", "G", 65, "limit-g-180")]
    [DataRow("120**", "G", 60, "limit-g-120")]
    [DataRow("120*", "G", 60, "limit-g-120")]
    [DataRow("120", "G", 60, "limit-g-120")]
    [DataRow("75", "G", 40, "limit-g-75")]
    public void AnAssumedLimitHoldsAndCanBeSet(string code, string brake, int kmh, string key)
    {
        AssertLimit(code, kmh, $"brake: {brake}");
        AssertLimit(code, kmh - 10, $"brake: {brake}", $"{key}: {kmh - 10}");
    }

    private static void AssertLimit(string code, int kmh, string train, string assumed = "")
    {
        string? failure = Failure(
            $"{Showing(code)}, speed: {kmh + 2}, wait: 1, expect: {{lamps: {{red: off}}}}, " +
            $"speed: {kmh + 4}, wait: 1, expect: {{lamps: {{red: on}}, brakes: 0}}, " +
            $"speed: {kmh + 6}, wait-for: {{cause: overspeed, within: 1}}",
            train: train,
            assumed: assumed);
        Assert.IsNull(failure, $"code {code}, {kmh} km/h: {failure}");
    }
}
