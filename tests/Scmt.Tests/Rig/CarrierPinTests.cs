using Scmt.Onboard;
using Scmt.Rig;
using Scmt.Signalling.Codes;

namespace Scmt.Tests.Rig;

/// <summary>A signal generator on the cab's two carrier pins, while the link carries code 180.</summary>
[TestClass]
internal sealed class CarrierPinTests
{
    [TestMethod]
    public void WithTheJumperEveryCodeComesFromThePins()
    {
        foreach (TrackCode code in Enum.GetValues<TrackCode>())
        {
            Assert.AreEqual(code, ShownCode(code, jumper: true));
        }
    }

    [TestMethod]
    public void WithoutTheJumperThePinsAreIgnored() =>
        Assert.AreEqual(TrackCode.C180, ShownCode(TrackCode.C270DoubleStar, jumper: false));

    private static TrackCode? ShownCode(TrackCode generated, bool jumper)
    {
        var rig = new VirtualRig((int)generated);
        rig.SetInput(CabInput.CodesFromPins, jumper);
        rig.Start();
        rig.Trackside.ForceCode(TrackCode.C180);
        Generate(rig.Clock, rig.BaseCarrierPin, CodePlan.BasePerMinute(generated));
        Generate(rig.Clock, rig.SecondCarrierPin, new CodePlan().SecondPerMinute(generated, InfillCode.None));
        rig.Press(CabInput.Rsc, heldMs: 1200);
        rig.Run(3000);
        return rig.Cab.Status.Code;
    }

    private static void Generate(RigClock clock, Wire pin, int perMinute)
    {
        if (perMinute > 0)
        {
            pin.Write(!pin.Level);
            clock.After(30_000_000 / perMinute, () => Generate(clock, pin, perMinute));
        }
    }
}
