using Scmt.Onboard.Braking;

namespace Scmt.Firmware.Tests.Braking;

[TestClass]
internal sealed class BrakingCurveTests
{
    private const int Kmh100 = 27_778;
    private const int TrainMm = 650_000;

    // 100 % in P at 100 km/h: 467 m at 0.826 m/s² after 9.48 s of build-up.
    private const int LevelStopM = 730;
    private const int Descent10StopM = 792;

    [TestMethod]
    [DataRow(0)]
    [DataRow(int.MaxValue - 100_000)]
    public void ControlSpeedIsTheOneThatStopsAtTheTarget(int headMm)
    {
        BrakingCurve curve = Curve(new GradientProfile(), 100);
        curve.Evaluate(headMm, headMm + 730_510, 0, 3000);
        Assert.AreEqual(2777, curve.ControlSpeedMmS / 10);
        Assert.AreEqual(2592, curve.AlertSpeedMmS / 10); // v² / 1.652 + 12.4825 v = 730.51
    }

    [TestMethod]
    [DataRow(0)]
    [DataRow(50_000)]
    public void NoSpeedIsAllowedAtOrPastAStop(int headMm)
    {
        BrakingCurve curve = Curve(new GradientProfile(), 100);
        curve.Evaluate(-1_000_000, 0, 0, 3000);
        curve.Evaluate(headMm, 0, 0, 3000);
        Assert.AreEqual(0, curve.ControlSpeedMmS);
        Assert.AreEqual(0, curve.AlertSpeedMmS);
    }

    [TestMethod]
    public void FarTargetAllowsMoreThan350Kmh()
    {
        BrakingCurve curve = Curve(new GradientProfile(), 100);
        curve.Evaluate(0, 33_000_000, 0, 3000);
        Assert.IsTrue(curve.AlertSpeedMmS > 97_223);
    }

    [TestMethod]
    public void ReachIsCloseToTheDistanceOnTheLevel() =>
        Assert.AreEqual(783, Curve(new GradientProfile(), 100).ReachMm(Kmh100, 0) / 1000);

    [TestMethod]
    public void DescentThatTheBrakeCannotHoldAllowsNoSpeed()
    {
        var profile = new GradientProfile();
        profile.Add(0, -35);
        profile.Commit(0, TrainMm);
        BrakingCurve curve = Curve(profile, 30);
        curve.Evaluate(0, 5_000_000, 0, 3000);
        Assert.AreEqual(0, curve.ControlSpeedMmS);
        Assert.AreEqual(BrakingCurve.UnreachableMm, curve.InterventionDistanceMm(1000, 5_000_000, 0, 0));
        Assert.AreEqual(BrakingCurve.UnreachableMm, curve.ReachMm(1000, 0));
    }

    [TestMethod]
    public void DescentCountsUntilTheTailHasLeftIt()
    {
        var profile = new GradientProfile();
        profile.Add(0, -10);
        profile.Add(1_000_000, 0);
        profile.Commit(1_100_000, TrainMm);
        Assert.AreEqual(Descent10StopM, StopM(profile, 1_650_000));
        Assert.AreEqual(LevelStopM, StopM(profile, 2_120_000));
    }

    [TestMethod]
    public void ReplacingKeepsWhatIsBehindAndClearingKeepsNothing()
    {
        var profile = new GradientProfile();
        profile.Add(0, -10);
        profile.Add(2_000_000, -30);
        profile.ReplaceFrom(2_000_000);
        profile.Add(5_000_000, 0);
        profile.Commit(0, TrainMm);
        Assert.AreEqual(Descent10StopM, StopM(profile, 4_000_000));
        Assert.AreEqual(LevelStopM, StopM(profile, 7_000_000));
        profile.Clear();
        Assert.AreEqual(LevelStopM, StopM(profile, 4_000_000));
    }

    [TestMethod]
    public void FullProfileKeepsTheLowerGradient()
    {
        var profile = new GradientProfile();
        for (int i = 0; i < GradientProfile.Capacity; i++)
        {
            profile.Add(i * 10_000, i);
        }

        profile.Add(1_000_000, -10);
        profile.Add(3_000_000, 20);
        profile.Commit(0, TrainMm);
        Assert.AreEqual(Descent10StopM, StopM(profile, 2_500_000));
    }

    [TestMethod]
    public void LongRunNeverFillsTheProfile()
    {
        var profile = new GradientProfile();
        int headMm = int.MaxValue - 200_000_000;
        for (int i = 0; i < 100; i++)
        {
            profile.ReplaceFrom(headMm);
            profile.Add(headMm, -10);
            profile.Add(headMm + 2_000_000, 0);
            profile.Commit(headMm, TrainMm);
            Assert.AreEqual(Descent10StopM, StopM(profile, headMm + 1_500_000));
            Assert.AreEqual(LevelStopM, StopM(profile, headMm + 3_500_000));
            headMm += 4_000_000;
        }
    }

    [TestMethod]
    [DataRow(1)]
    [DataRow(2)]
    [DataRow(5_931_641)]
    [DataRow(5_931_642)]
    [DataRow(24_889_088)]
    [DataRow(int.MaxValue)]
    public void SquareRootRoundsDown(int root)
    {
        long square = (long)root * root;
        Assert.AreEqual(root, (int)BrakingMath.SquareRoot(square));
        Assert.AreEqual(root - 1, (int)BrakingMath.SquareRoot(square - 1));
    }

    private static int StopM(GradientProfile profile, int targetMm) =>
        Curve(profile, 100).InterventionDistanceMm(Kmh100, targetMm, 0, 0) / 1000;

    private static BrakingCurve Curve(GradientProfile profile, int brakedMassPercent)
    {
        var curve = new BrakingCurve(profile);
        curve.SetTrain(brakedMassPercent, false, 650);
        return curve;
    }
}
