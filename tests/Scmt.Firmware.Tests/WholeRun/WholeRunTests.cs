using Scmt.Onboard;
using Scmt.Onboard.Core;
using Scmt.Onboard.Supervision;

namespace Scmt.Firmware.Tests.WholeRun;

[TestClass]
internal sealed class WholeRunTests
{
    [TestMethod]
    public void ATrainThatPassesASignalAtStopIsTripped()
    {
        var cab = new CycleMeter("Cab");
        var trackside = new CycleMeter("Trackside");
        RunToTrip(new MemoryBench(cab, trackside));
        cab.Print();
        trackside.Print();
    }

    internal static void RunToTrip(MemoryBench bench)
    {
        bench.Upload(TripLine.Image);
        bench.PlaceTrain(atM: 20, brakedMassPercent: 135, massT: 400, lengthM: 200);

        bench.Panel.Closed = CabInput.EvigExcluded | CabInput.DeskLive | CabInput.InseritoreOn;
        Reach(bench, Mode.NoData, 15_000);
        bench.Press(CabInput.Dati);
        bench.Press(CabInput.Ok);
        Reach(bench, Mode.Predisposizione, 1000);
        Assert.IsTrue(bench.BrakeReleased, "released after the start of service");

        bench.Roll(28);
        bench.Run(1500);
        bench.Press(CabInput.Pedal);
        Reach(bench, Mode.Scmt, 20_000);
        bench.Press(CabInput.Rsc, heldMs: 1500);

        // The driver acknowledges the code, and keeps under the release speed, but does not stop.
        for (int endMs = bench.NowMs + 60_000; bench.Causes == BrakeCause.None && bench.NowMs < endMs;)
        {
            if ((bench.Panel.Lit & Lamp.Ric) != 0)
            {
                bench.Press(CabInput.Ric);
            }

            bench.Run(50);
        }

        Assert.AreEqual((int)BrakeCause.TripAtSignal, (int)bench.Causes, "brake causes");
        Assert.IsTrue(bench.SpeedTenthsKmh is > 270 and < 290, "tripped at 28 km/h");
        Assert.IsFalse(bench.BrakeReleased, "released after the trip");

        for (int endMs = bench.NowMs + 20_000; bench.SpeedTenthsKmh > 0 && bench.NowMs < endMs;)
        {
            bench.Run(50);
        }

        Assert.AreEqual(0, bench.SpeedTenthsKmh, "speed in the end");
        Assert.IsFalse(bench.BrakeReleased, "released without RF");
    }

    private static void Reach(MemoryBench bench, Mode mode, int withinMs)
    {
        for (int endMs = bench.NowMs + withinMs; bench.Mode != mode && bench.NowMs < endMs;)
        {
            bench.Run(50);
        }

        Assert.AreEqual((int)mode, (int)bench.Mode, "mode");
    }
}
