using Scmt.Lines.Braking;

namespace Scmt.Tests.Braking;

[TestClass]
internal sealed class BrakingModelTests
{
    [TestMethod]
    public void ReproducesEveryPublishedDistance()
    {
        var values = EraData.Read();
        double worstM = 0;
        foreach (var value in values)
        {
            var limits = new BrakingModel(value.Of.Train, value.Of.Target, value.Of.Gradients).LimitsAt(value.SpeedKmh);
            double distanceM = value.Column switch
            {
                "ebd_m" => limits.EbdM,
                "ebi_m" => limits.EbiM,
                "sbi_m" => limits.SbiM,
                "warning_m" => limits.WarningM,
                "permitted_m" => limits.PermittedM,
                "indication_m" => limits.IndicationM,
                _ => throw new InvalidDataException($"Unknown column {value.Column}."),
            };
            Assert.AreEqual(value.DistanceM, distanceM, 0.25, $"{value.Name} {value.Column}, {value.SpeedKmh} km/h");
            worstM = Math.Max(worstM, Math.Abs(distanceM - value.DistanceM));
        }

        Assert.HasCount(2222, values);
        Console.WriteLine($"Model against {values.Count} published values: worst {worstM:F3} m");
    }

    // No published value covers these, so each row shows its sum: the curve, then the build-up.
    [TestMethod]
    [DataRow(100, false, 100, 0, 0, 467.08 + 263.40)] // 27.778² / (2 × 0.826); 9.4825 s
    [DataRow(100, true, 100, 0, 0, 467.08 + 516.67)] // 18.6 s
    [DataRow(100, false, 100, 60, 0, 254.26 + 316.08)] // down to 67.5 km/h; 1.20 × 9.4825 s
    [DataRow(100, true, 100, 60, 0, 254.26 + 599.33)] // 1.16 × 18.6 s
    [DataRow(100, false, 100, 0, -10, 528.62 + 263.40)] // 0.826 − 98.1 / 1020
    [DataRow(100, false, 100, 0, 10, 423.35 + 263.40)] // 0.826 + 98.1 / 1150
    [DataRow(100, false, 300, 250, 0, 1311.47 + 948.25)] // 0.58173 m/s², down to 265 km/h
    [DataRow(100, false, 180, 160, 0, 200.46 + 568.95)] // 0.5915 m/s², down to 171.25 km/h
    public void BenchDistanceIsTheCurvePlusTheBuildUp(
        int percent, bool brakeG, int speedKmh, int targetKmh, int permille, double expectedM) =>
        Assert.AreEqual(
            expectedM, BenchBraking.InterventionDistanceM(percent, brakeG, speedKmh, targetKmh, permille), 0.05);

    [TestMethod]
    public void DescentThatTheBrakeCannotHoldHasNoCurve() =>
        Assert.AreEqual(double.PositiveInfinity, BenchBraking.InterventionDistanceM(30, false, 50, 0, -35));

    [TestMethod]
    [DataRow(29)]
    [DataRow(251)]
    public void BrakedMassOutsideTheModelIsRefused(int percent)
    {
        var error = Assert.ThrowsExactly<ArgumentOutOfRangeException>(
            () => BenchBraking.InterventionDistanceM(percent, false, 100, 0, 0));
        Assert.Contains("30 to 250 %", error.Message);
    }
}
