using Scmt.Bench;
using Scmt.Onboard;
using Scmt.Onboard.Core;
using Scmt.Onboard.Host;
using Scmt.Rig;
using Scmt.Signalling.Codes;
using Scmt.Tests.Rig;

namespace Scmt.Tests.Boards;

/// <summary>Nothing that a host holds outlasts it.</summary>
[TestClass]
internal sealed class LeaseTests
{
    [TestMethod]
    public void AThrottleAndAForcedCodeEndWhenTheHostFallsSilent()
    {
        VirtualRig rig = new VirtualRig(1).Start();
        rig.Trackside.KeepsAlive = true;
        rig.Trackside.OverrideLevers(true, 1000, 0);
        rig.Trackside.ForceCode(TrackCode.C75);
        rig.Run(4000);
        Assert.IsTrue(rig.Trackside.World is { SpeedKmh: > 0, Code: TrackCode.C75 });
        rig.Trackside.KeepsAlive = false;
        rig.Run(3200);
        Assert.IsTrue(rig.Trackside.World is { SpeedKmh: 0, Code: TrackCode.Absent });
    }

    [TestMethod]
    public void AWiringTestEndsWhenTheHostFallsSilent()
    {
        VirtualRig rig = Testing();
        rig.Run(3000);
        Assert.IsFalse(rig.WireNamed("lamp_red").Level || rig.Relays.TractionCoil.Level);
    }

    [TestMethod]
    public void AWiringTestEndsWhenTheUnitIsSwitchedOnAndIsThenRefused()
    {
        VirtualRig rig = Testing();
        rig.SetInput(CabInput.InseritoreOn, true);
        rig.Run(200);
        Assert.AreEqual(Mode.Waiting, rig.Cab.Status.Mode);
        Assert.IsFalse(rig.WireNamed("lamp_red").Level || rig.Relays.TractionCoil.Level);
        rig.Cab.TestOutputs(Lamp.Red, TestedOutputs.Traction);
        Assert.Contains("TestOutputs: Refused", Assert.Throws<BenchException>(rig.Finish).Message);
    }

    private static VirtualRig Testing()
    {
        var rig = new VirtualRig(1);
        rig.Load(Driver.Line, 5000);
        rig.Cab.TestOutputs(Lamp.Red, TestedOutputs.Traction);
        rig.Run(200);
        Assert.IsTrue(rig.WireNamed("lamp_red").Level && rig.Relays.TractionCoil.Level);
        return rig;
    }
}
