using Scmt.Onboard;
using Scmt.Rig;
using Scmt.Signalling.Codes;
using Scmt.Tests.Rig;
using Scmt.Trackside.Signals;
using Scmt.Trackside.Train;

namespace Scmt.Tests.Standalone;

[TestClass]
internal sealed class NoHostTests
{
    private const int B5 = 4;

    [TestMethod]
    public void TheRouteCardLeadsToTheBufferAndBackToTheStart()
    {
        VirtualRig rig = new VirtualRig(1).StartService();
        rig.SetLeverNoise(20);
        List<TrackCode> codes = [];
        rig.TracksideProcessor.Polled += () =>
        {
            if (rig.World().Codes.Code != codes.LastOrDefault())
            {
                codes.Add(rig.World().Codes.Code);
            }
        };
        for (int lap = 0; lap < 2; lap++)
        {
            Assert.AreEqual((50, SignalState.Stop), (rig.AtM(), StateOfB5(rig)));
            rig.Drive(30, () => rig.Lit("scmt"));
            rig.DriveTo(2200, 55);
            rig.Drive(90, () => rig.Lit("rsc"));
            SwitchRsc(rig, 90);
            rig.DriveTo(5600, 90);
            rig.DriveTo(6300, 40);
            rig.Stop();
            rig.Run(14_800);
            Assert.AreEqual(SignalState.Stop, StateOfB5(rig));
            rig.Run(400);
            Assert.AreEqual(SignalState.Clear, StateOfB5(rig));
            rig.Drive(40, () => rig.Lit("pre"));
            rig.Drive(55, () => !rig.Lit("rsc"));
            SwitchRsc(rig, 55);
            rig.DriveTo(8900, 55);
            rig.DriveTo(9300, 25);
            rig.SetLevers(0, 0);
            rig.Until(() => rig.Lit("red"), 60_000);
            rig.SetLevers(0, 1000);
            rig.Until(() => rig.SpeedKmh() == 0, 30_000);
            rig.Run(14_800);
            Assert.IsTrue(rig.AtM() is > 9300 and < 9600, "the alert leaves room to stop short of the buffer");
            rig.Run(2000);
            Recover(rig);
            Assert.AreEqual("C270 C180 C75 C180 C120 Absent", string.Join(' ', codes));
            Assert.AreEqual(12 * (lap + 1), rig.NowMs / 60_000.0, delta: 1);
            codes.Clear();
        }
    }

    [TestMethod]
    public void ARestartedTracksideBrakesTheCabAndStartsTheLineAgain()
    {
        VirtualRig rig = new VirtualRig(2).StartService();
        rig.DriveTo(500, 50);
        rig.SetLevers(0, 0);
        rig.Restart(rig.TracksideProcessor);
        rig.Run(2000);
        Assert.AreEqual(50, rig.AtM());
        Recover(rig);
        rig.Drive(30, () => rig.Lit("scmt"));
    }

    [TestMethod]
    public void ARestartedCabStopsTheTrainAndGoesOnFromThere()
    {
        VirtualRig rig = new VirtualRig(3).StartService();
        rig.DriveTo(500, 50);
        rig.SetLevers(0, 0);
        rig.Restart(rig.CabProcessor);
        rig.Until(() => rig.SpeedKmh() == 0, 30_000);
        rig.SetInput(CabInput.InseritoreOn, false);
        rig.Run(3000);
        rig.StartService();
        Assert.IsGreaterThan(500, rig.AtM());
        rig.DriveTo(1000, 45);
    }

    [TestMethod]
    public void NothingIsClearedOrPutBackOnceAHostHasSaidHello()
    {
        var rig = new VirtualRig(4);
        rig.Trackside.Hello();
        foreach (double atM in (double[])[6900, 9500])
        {
            rig.Trackside.PlaceTrain(atM, new(), 0);
            rig.Trackside.Roll(5);
            rig.Run(3000);
            rig.Trackside.Roll(0);
            rig.Run(40_000);
            Assert.AreEqual(SignalState.Stop, StateOfB5(rig));
            Assert.IsGreaterThan(atM + 1, rig.AtM());
        }
    }

    [TestMethod]
    public void NoiseAtTheEndsOfTheLeversDoesNothing()
    {
        VirtualRig rig = new VirtualRig(5).StartService();
        rig.SetLeverNoise(DeadBand.EndPermille);
        foreach (int brakePermille in (int[])[0, 1000])
        {
            rig.SetLevers(0, brakePermille);
            for (int cycle = 0; cycle < 20; cycle++)
            {
                rig.Run(50);
                Assert.AreEqual(Drive.Parked, rig.World().Train.Drive);
                Assert.AreEqual(brakePermille, rig.World().Controls.BrakePermille);
            }
        }
    }

    [TestMethod]
    public void EveryWholePerCentOfALeverKeepsItsEffect()
    {
        var rig = new VirtualRig(6);
        for (int permille = 0; permille <= 1000; permille += 10)
        {
            rig.SetLevers(permille, 1000 - permille);
            rig.Run(100);
            TrainControls controls = rig.World().Controls;
            Assert.AreEqual((permille, 1000 - permille), (controls.ThrottlePermille, controls.BrakePermille));
        }
    }

    private static SignalState StateOfB5(VirtualRig rig) => rig.World().Railway.Signals.StateOf(B5);

    private static void SwitchRsc(VirtualRig rig, double speedKmh)
    {
        long releaseAtMs = rig.NowMs + 1300;
        rig.SetInput(CabInput.Rsc, true);
        rig.Drive(speedKmh, () => rig.NowMs >= releaseAtMs);
        rig.SetInput(CabInput.Rsc, false);
    }

    /// <summary>A train that is put somewhere else breaks the link.</summary>
    private static void Recover(VirtualRig rig)
    {
        Assert.IsFalse(rig.Relays.BrakeReleased.Level);
        rig.Press(CabInput.Rf);
        rig.Press(CabInput.Ric);
        Assert.IsTrue(rig.Relays.BrakeReleased.Level && rig.Relays.TractionAllowed.Level);
    }
}
