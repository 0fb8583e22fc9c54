using Scmt.Drivers;
using Scmt.Onboard;
using Scmt.Rig;

namespace Scmt.Tests.Rig;

[TestClass]
internal sealed class PanelTests
{
    [TestMethod]
    public void EachContactAndEachLampHasItsOwnBit()
    {
        var clock = new RigClock();
        var panel = new CabPanel(clock, new Random(1));
        var driver = new ShiftRegisterPanel(new ShiftRegisterChain(panel));
        foreach (CabInput input in Enum.GetValues<CabInput>().Skip(1))
        {
            panel[input].Write(true);
            Assert.IsTrue(driver.TryRead(out int levels));
            Assert.AreEqual(input, (CabInput)levels);
            panel[input].Write(false);
        }

        foreach (Lamp lamp in Enum.GetValues<Lamp>())
        {
            Assert.IsTrue(driver.TryWrite((int)lamp));
            Assert.IsTrue(driver.TryRead(out _));
            Assert.AreEqual(lamp, panel.Lit);
        }
    }

    [TestMethod]
    public void AnyDeadChipBrakesAMovingTrainUntilTheUnitIsSwitchedOff()
    {
        for (int chip = 0; chip < ShiftRegisterChain.Chips; chip++)
        {
            foreach (bool high in (bool[])[false, true])
            {
                VirtualRig rig = new VirtualRig(chip).Start();
                rig.RollAt(20);
                rig.PanelChain.Dead = (chip, high);

                // The clock alone runs, since the rig would rightly object that the lamps are not as reported.
                rig.Clock.RunUntil(rig.Clock.NowUs + 150_000);
                Assert.IsFalse(rig.Relays.BrakeReleased.Level, $"chip {chip}");
                rig.PanelChain.Dead = null;
                rig.Clock.RunUntil(rig.Clock.NowUs + 1_000_000);
                rig.Run(15_000);
                rig.Press(CabInput.Rf);
                Assert.AreEqual(Onboard.Core.Mode.Failed, rig.Cab.Status.Mode);
                Assert.IsFalse(rig.Relays.BrakeReleased.Level);
            }
        }
    }
}
