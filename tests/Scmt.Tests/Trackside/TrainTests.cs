using CsCheck;
using Scmt.Lines.Braking;
using Scmt.Tests.Support;
using Scmt.Trackside.Train;

namespace Scmt.Tests.Trackside;

[TestClass]
internal sealed class TrainTests
{
    [TestMethod]
    public void TheEmergencyBrakeStopsATenthShorterThanTheModel() =>
        Gen.Select(Gen.Int[45, 160], Gen.Bool, Gen.Int[10, 300], Gen.Int[-35, 35]).Check(3000, AssertStopsShort);

    [TestMethod]
    public void ItDoesSoAtTheCornersToo()
    {
        foreach (var corner in
            from percent in (int[])[45, 160]
            from brakeG in (bool[])[false, true]
            from speedKmh in (int[])[10, 30, 100, 300]
            from permille in (int[])[-35, 0, 35]
            select (percent, brakeG, speedKmh, permille))
        {
            AssertStopsShort(corner);
        }
    }

    [TestMethod]
    public void TheDefaultTrainStopsFrom120InAboutHalfAKilometre() =>
        Assert.AreEqual(470, StoppingM(135, false, 120, 0), 10);

    [TestMethod]
    public void TheGradientIsThatUnderTheMiddleOfTheTrainAndTheBufferStopsIt()
    {
        var track = new Lineside(Lineside.Line(2000) with { Gradients = [new(1000, -20)], BufferM = 1500 });
        TrainMotion train = track.World.Train;
        void CoastFrom(int headM)
        {
            train.Place(headM * 1000, 135, false, 400, 200);
            train.Drive = Drive.Free;
            track.World.TrainPlaced(1);
            track.Run(100_000);
        }

        CoastFrom(1101);
        Assert.AreEqual((1_500_000, 0), (train.PositionMm, train.SpeedUmS));
        CoastFrom(1099);
        Assert.AreEqual(1_099_000, train.PositionMm);
    }

    private static void AssertStopsShort((int Percent, bool BrakeG, int SpeedKmh, int Permille) run)
    {
        double modelM = BenchBraking.InterventionDistanceM(run.Percent, run.BrakeG, run.SpeedKmh, 0, run.Permille);
        if (double.IsFinite(modelM))
        {
            double trainM = StoppingM(run.Percent, run.BrakeG, run.SpeedKmh, run.Permille);
            Assert.IsLessThanOrEqualTo(0.9 * modelM, trainM, $"{run}");
        }
    }

    /// <summary>With 0.2 s of reaction, under full power.</summary>
    private static double StoppingM(int percent, bool brakeG, int speedKmh, int permille)
    {
        var train = new TrainMotion();
        train.Place(0, percent, brakeG, 400, 200);
        train.SpeedUmS = (int)(speedKmh / 3.6 * 1e6);
        var controls = new TrainControls { TractionAllowed = true, ThrottlePermille = 1000 };
        for (int ms = 0; train.SpeedUmS > 0 && train.PositionMm < 2_000_000_000; ms += Lineside.CycleMs)
        {
            controls.EmergencyBrake = ms >= 200;
            train.Step(Lineside.CycleMs, controls, permille);
        }

        return train.PositionMm / 1000.0;
    }
}
