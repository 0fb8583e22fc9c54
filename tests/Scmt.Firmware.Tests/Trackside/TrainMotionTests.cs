using Scmt.Trackside.Train;

namespace Scmt.Firmware.Tests.Trackside;

[TestClass]
internal sealed class TrainMotionTests
{
    [TestMethod]
    // 280 kN on 480 t, less 15 mm/s² of rolling resistance.
    [DataRow(0, 1000, 0, 568)]
    [DataRow(0, 500, 0, 276)]
    // 4200 kW at 40 m/s is 105 kN, and the air takes 48 mm/s².
    [DataRow(40, 1000, 0, 155)]
    [DataRow(40, 0, 0, -63)]
    [DataRow(40, 0, 20, -248)]
    [DataRow(0, 0, -20, 170)]
    // It never rolls back.
    [DataRow(0, 0, 20, 0)]
    public void ForcesGiveAnAcceleration(int speedMS, int throttlePermille, int gradientPermille, int expectedMmS2)
    {
        var controls = new TrainControls { TractionAllowed = true, ThrottlePermille = throttlePermille };
        Assert.AreEqual(expectedMmS2, AccelerationMmS2(Running(speedMS), controls, gradientPermille));
    }

    [TestMethod]
    public void TheThrottleDoesNothingWithTractionCut() =>
        Assert.AreEqual(-63, AccelerationMmS2(Running(40), new TrainControls { ThrottlePermille = 1000 }, 0));

    [TestMethod]
    [DataRow(40, -363)]
    [DataRow(1, -15)]
    public void TheElectricBrakeFadesAtWalkingPace(int speedMS, int mmS2) =>
        Assert.AreEqual(mmS2, AccelerationMmS2(Running(speedMS), new TrainControls { ElectricBrake = true }, 0));

    [TestMethod]
    [DataRow(false, 500, 4250, 400)]
    [DataRow(false, 1000, 3500, 800)]
    [DataRow(true, 0, 0, 1000)]
    public void TheBrakeFollowsThePipeAndReleases(bool emergency, int leverPermille, int pipeMbar, int forcePermille)
    {
        TrainMotion train = Running(10);
        Run(train, new TrainControls { EmergencyBrake = emergency, BrakePermille = leverPermille }, 30_000);
        Assert.AreEqual(pipeMbar, train.Brake.PipeMbar);
        Assert.AreEqual(forcePermille, train.Brake.ForcePermille);
        Assert.AreEqual(0, train.SpeedUmS);
        Run(train, new TrainControls(), 4000);
        Assert.AreEqual(5000, train.Brake.PipeMbar);
        Assert.AreEqual(0, train.Brake.ForcePermille);
    }

    [TestMethod]
    [DataRow(false, 960)]
    [DataRow(true, 300)]
    public void BrakeGFillsSlowly(bool brakeG, int forceAfter3S)
    {
        var train = new TrainMotion();
        train.Place(0, 135, brakeG, 400, 200);
        Run(train, new TrainControls { EmergencyBrake = true }, 3000);
        Assert.AreEqual(forceAfter3S, train.Brake.ForcePermille);
    }

    [TestMethod]
    public void ALeakingPipeBrakes()
    {
        TrainMotion train = Running(10);
        train.Brake.SupplyMbar = 2500;
        Run(train, new TrainControls(), 15_000);
        Assert.AreEqual(2500, train.Brake.PipeMbar);
        Assert.AreEqual(0, train.SpeedUmS);
    }

    [TestMethod]
    public void TheRollerHoldsItsSpeedUntilTheEmergencyBrakeTakesOver()
    {
        TrainMotion train = Running(0);
        var controls = new TrainControls { ElectricBrake = true };
        train.RollAt(20_000_000);
        Run(train, controls, 19_950);
        Assert.IsTrue(train.RollerChangingSpeed);
        Run(train, controls, 10_050);
        Assert.IsFalse(train.RollerChangingSpeed);
        Assert.AreEqual(400_000, train.PositionMm);

        Run(train, new TrainControls { EmergencyBrake = true }, 3000);
        Run(train, new TrainControls(), 5000);
        Assert.IsTrue(train.SpeedUmS > 0 && train.SpeedUmS < 18_000_000);
        Assert.IsTrue(AccelerationMmS2(train, new TrainControls(), 0) < 0);
    }

    [TestMethod]
    public void APlacedTrainStandsOnASlopeUntilItIsDriven()
    {
        var train = new TrainMotion();
        train.Place(0, 135, false, 400, 200);
        Assert.AreEqual(0, AccelerationMmS2(train, new TrainControls(), -20));
        Assert.AreEqual(170, AccelerationMmS2(train, new TrainControls { ThrottlePermille = 1 }, -20));
    }

    private static TrainMotion Running(int speedMS)
    {
        var train = new TrainMotion();
        train.Place(0, 135, false, 400, 200);
        train.Drive = Drive.Free;
        train.SpeedUmS = speedMS * 1_000_000;
        return train;
    }

    private static int AccelerationMmS2(TrainMotion train, TrainControls controls, int gradientPermille)
    {
        int beforeUmS = train.SpeedUmS;
        train.Step(50, controls, gradientPermille);
        return (train.SpeedUmS - beforeUmS) / 50;
    }

    private static void Run(TrainMotion train, TrainControls controls, int durationMs)
    {
        for (int ms = 0; ms < durationMs; ms += 50)
        {
            train.Step(50, controls, 0);
        }
    }
}
