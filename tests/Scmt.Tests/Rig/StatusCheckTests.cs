using Scmt.Bench;
using Scmt.Onboard;
using Scmt.Onboard.Host;
using Scmt.Onboard.Panel;
using Scmt.Rig;

namespace Scmt.Tests.Rig;

[TestClass]
internal sealed class StatusCheckTests
{
    [TestMethod]
    [DataRow("lamp", "lamps")]
    [DataRow("flash", "do not flash")]
    [DataRow("tone", "buzzer")]
    [DataRow("beep", "buzzer")]
    [DataRow("brake", "brake relay")]
    [DataRow("traction", "traction")]
    [DataRow("electric", "electric brake")]
    [DataRow("night", "brightness")]
    public void EachKindOfDisagreementIsNamed(string kind, string named)
    {
        var clock = new RigClock();
        var relays = new RelayBox(clock, new Wire("inseritore"), new Wire("cea"));
        var check =
            new StatusCheck(new CabPanel(clock, new Random(1)), new PwmPin("buzzer"), new PwmPin("dimmer"), relays);
        var dark = new CabStatus { Bits = StatusBits.BrakeApplied };
        CabStatus wrong = kind switch
        {
            "lamp" => dark with { Steady = Lamp.Blue },
            "flash" => dark with { Flashing = Lamp.Rf },
            "tone" => dark with { Sound = Sound.Continuous },
            "beep" => dark with { Sound = Sound.Intermittent },
            "brake" => dark with { Bits = StatusBits.None },
            "traction" => dark with { Bits = dark.Bits | StatusBits.TractionAllowed },
            "electric" => dark with { Bits = dark.Bits | StatusBits.ElectricBrake },
            _ => dark with { Bits = dark.Bits | StatusBits.Night },
        };

        Assert.IsNull(check.Disagreement(dark, 0));
        Assert.Contains(named, check.Disagreement(wrong, 0) ?? check.Disagreement(wrong, 600_000) ?? "");
    }

    [TestMethod]
    public void TheRigStopsAtAPinThatIsNotAsReported()
    {
        for (int seed = 0; seed < 50; seed++)
        {
            VirtualRig rig = new VirtualRig(seed).Start();
            rig.Relays.ElectricBrakeCoil.Write(true);
            Assert.Contains("electric brake", Assert.Throws<BenchException>(() => rig.Run(100)).Message);
        }
    }
}
