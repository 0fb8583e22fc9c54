using Scmt.Onboard.Supervision;
using Scmt.Rig;
using static Scmt.Tests.Hardware.BenchNetlist;
using static Scmt.Tests.Hardware.WatchdogSimulation;

namespace Scmt.Tests.Hardware;

[TestClass]
internal sealed class WatchdogCircuitTests
{
    // A G5V-2-H1 must operate at 75 % of its rating, and must release at 5 %.
    private const double OperateShare = 0.75;
    private const double ReleaseShare = 0.05;
    private const int TravelMs = RelayBox.ContactTravelUs / 1000;
    private const int FirstEdgeMs = 300;
    private const int LastRiseMs = 1200;

    [TestMethod]
    [DataRow(-1, true)]
    [DataRow(-1, false)]
    [DataRow(0, true)]
    [DataRow(0, false)]
    [DataRow(1, true)]
    [DataRow(1, false)]
    public void TheRelayHoldsWhileFedAndDropsWhenTheFeedSticks(int corner, bool stuckHigh)
    {
        Sample[] samples = Run(Real, corner, Feed(stuckHigh));
        double heldMs =
            samples.First(at => at.Ms > FirstEdgeMs + TravelMs && at.CoilShare < OperateShare).Ms - LastRiseMs;
        double droppedMs = DroppedAtMs(samples) - LastRiseMs;
        Console.WriteLine($"Corner {corner}: held for {heldMs:0} ms, dropped after {droppedMs:0} ms");

        // Twice the feed's period, so that one late cycle does not brake.
        Assert.IsGreaterThan(200, heldMs);
        Assert.IsLessThan(RelayDriver.FollowWithinMs, droppedMs);
        if (corner == 0)
        {
            Assert.AreEqual(RelayBox.WatchdogUs / 1000, heldMs, 20);
        }
    }

    [TestMethod]
    [DataRow(-1)]
    [DataRow(0)]
    [DataRow(1)]
    public void TheRelayStaysDroppedAtPowerUp(int corner) =>
        Assert.IsLessThan(ReleaseShare, Run(Real, corner, []).Max(at => at.CoilShare));

    [TestMethod]
    public void AResetDropsTheRelayAtOnceAndTheFlybackIsClamped()
    {
        Sample[] samples = Run(Real, 1, Feed(true), resetAtMs: 1000);
        Console.WriteLine($"Peak {samples.Max(at => at.CollectorVolts):0.00} V");
        Assert.IsInRange(1000, 1020, DroppedAtMs(samples));
        Assert.IsInRange(5.5, 6.5, samples.Max(at => at.CollectorVolts));
    }

    [TestMethod]
    public void WithoutItsDiodeTheCoilWouldBreakTheTransistor() => Assert.IsGreaterThan(
        45, Run(With("[K1_COIL, COIL_5V]", "[GND, COIL_5V]"), 1, Feed(true), 1000).Max(at => at.CollectorVolts));

    [TestMethod]
    public void WithoutThePowerUpResetTheRelayCouldPullIn() => Assert.IsGreaterThan(
        OperateShare, Run(With("/1R: RUNNING", "/1R: 3V3"), 0, []).Max(at => at.CoilShare));

    [TestMethod]
    public void ALargerTimingResistorWouldBeTooSlow() => Assert.IsGreaterThan(
        LastRiseMs + RelayDriver.FollowWithinMs,
        DroppedAtMs(Run(With("200K, ends: [TIMING", "270K, ends: [TIMING"), 1, Feed(true))));

    private static IEnumerable<int> Feed(bool stuckHigh) =>
        Enumerable.Sequence(FirstEdgeMs, stuckHigh ? LastRiseMs : LastRiseMs + 50, 50);

    private static double DroppedAtMs(Sample[] samples) =>
        samples.Last(at => at.CoilShare > ReleaseShare).Ms + TravelMs;
}
