using Scmt.Bench;
using Scmt.Onboard.Core;
using Scmt.Rig;
using Scmt.Rig.Can;
using Scmt.Scenarios.Reading;
using Scmt.Scenarios.Running;
using Scmt.Tests.Rig;
using Scmt.Tests.Scenarios;
using Scmt.Tests.Support;
using Scmt.Trackside.Host;

namespace Scmt.Tests.Boards;

/// <summary>Both boards with the Wired jumper open, in simulated time.</summary>
[TestClass]
internal sealed class BareBoardTests
{
    [TestMethod]
    [DynamicData(nameof(ReferenceScenarioTests.Names), typeof(ReferenceScenarioTests))]
    public void TheReferenceScenariosPass(string name) => AssertPasses(Repository.Shared($"scenarios/{name}.yaml"));

    [TestMethod]
    [DataRow("self-test")]
    [DataRow("switch-off")]
    [DataRow("cea-isolated")]
    [DataRow("cea-with-inseritore")]
    public void TheWatchdogAndTheSwitchesActAsOnTheWiredBench(string name) =>
        AssertPasses(Repository.PathOf($"tests/scenarios/service/{name}.yaml"));

    [TestMethod]
    [DataRow(HardwareFault.CabHang)]
    [DataRow(HardwareFault.LinkCut)]
    public void TheTracksideBrakesWithin500MsOfTheLastContacts(HardwareFault fault)
    {
        for (int seed = 0; seed < 10; seed++)
        {
            VirtualRig rig = new VirtualRig(seed) { Bare = true }.Start();
            rig.Run(500 + (10 * seed));
            Assert.IsTrue(
                rig.Trackside.World is { BrakeApplied: false } world && world.Has(ReportBits.TractionAllowed));
            rig.SetFault(fault, 1);
            rig.Until(() => rig.Trackside.World.BrakeApplied, 500);
            Assert.IsFalse(rig.Trackside.World.Has(ReportBits.TractionAllowed));
        }
    }

    [TestMethod]
    public void AUnitWhoseHostFallsSilentSwitchesOff()
    {
        VirtualRig rig = new VirtualRig(1) { Bare = true }.Start();
        rig.Run(10_000);
        Assert.AreEqual(Mode.Predisposizione, rig.Cab.Status.Mode);
        rig.Cab.KeepsAlive = false;
        rig.Until(() => rig.Cab.Status.Mode == Mode.Off, 3300);
    }

    [TestMethod]
    [DataRow(false, LinkKind.Uart, "wired, UART")]
    [DataRow(true, LinkKind.Can, "bare, CAN")]
    public void EachBoardTellsHowItsJumpersStand(bool bare, LinkKind link, string configuration)
    {
        VirtualRig rig = new VirtualRig(1, link) { Bare = bare }.Start();
        Assert.AreEqual(configuration, rig.Cab.Identity?.Configuration);
        Assert.AreEqual(configuration, rig.Trackside.Identity?.Configuration);
    }

    private static void AssertPasses(string path)
    {
        for (int seed = 0; seed < 3; seed++)
        {
            foreach (LinkKind link in Enum.GetValues<LinkKind>())
            {
                RunResult result = ScenarioRunner.Execute(
                    ScenarioReader.Read(path), new RunOptions(seed), new VirtualRig(seed, link) { Bare = true });
                Assert.IsNull(result.Failure, $"seed {seed}, {link}: {result.Failure}");
            }
        }
    }
}
