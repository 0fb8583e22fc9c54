using Scmt.Onboard;
using Scmt.Rig;
using Scmt.Tests.Rig;
using Scmt.Trackside;

namespace Scmt.Tests.Standalone;

/// <summary>Works a rig by its pins alone, and looks into the trackside for where the train is.</summary>
internal static class NoHost
{
    public static World World(this VirtualRig rig) => ((TracksideBoard)rig.TracksideProcessor.Firmware!).World;

    public static double AtM(this VirtualRig rig) => rig.World().Train.PositionMm / 1000.0;

    public static double SpeedKmh(this VirtualRig rig) => rig.World().Train.SpeedUmS * 3.6e-6;

    public static bool Lit(this VirtualRig rig, string lamp) => rig.WireNamed($"lamp_{lamp}").Level;

    public static void PassSelfTest(this VirtualRig rig)
    {
        rig.SetInput(CabInput.EvigExcluded, true);
        rig.SetInput(CabInput.DeskLive, true);
        rig.SetInput(CabInput.InseritoreOn, true);
        rig.Run(8000);
    }

    public static VirtualRig StartService(this VirtualRig rig)
    {
        rig.PassSelfTest();
        rig.Press(CabInput.Dati);
        rig.Press(CabInput.Ok);
        Assert.IsTrue(rig.Relays.TractionAllowed.Level && rig.Relays.BrakeReleased.Level);
        return rig;
    }

    /// <summary>Holds a speed with the levers and answers the cab, which must not intervene.</summary>
    public static void Drive(this VirtualRig rig, double speedKmh, Func<bool> until)
    {
        (Wire ric, Wire pre) = (rig.WireNamed("lamp_ric"), rig.WireNamed("lamp_pre"));
        bool DriveUntil()
        {
            double excessKmh = rig.SpeedKmh() - speedKmh;
            rig.SetLevers(excessKmh < -1 ? 700 : 0, excessKmh > 1 || speedKmh == 0 ? 700 : 0);
            rig.SetInput(CabInput.Pedal, rig.NowMs % 2000 > 300);
            rig.SetInput(CabInput.Ric, ric.Level && rig.NowMs % 600 < 300);
            rig.SetInput(CabInput.Pre, pre.Level && rig.NowMs % 8000 < 300);
            if (!rig.Relays.BrakeReleased.Level || rig.Relays.ElectricBrake.Level)
            {
                Assert.Fail($"the unit intervenes at {rig.AtM()} m and {rig.SpeedKmh()} km/h");
            }

            return until();
        }

        rig.Until(DriveUntil, 300_000);
    }

    public static void DriveTo(this VirtualRig rig, double atM, double speedKmh) =>
        rig.Drive(speedKmh, () => rig.AtM() >= atM);

    public static void Stop(this VirtualRig rig) => rig.Drive(0, () => rig.SpeedKmh() == 0);

    public static void Restart(this VirtualRig rig, Processor board)
    {
        board.Restart();
        rig.Run(200);
    }
}
