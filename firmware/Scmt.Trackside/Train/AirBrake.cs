namespace Scmt.Trackside.Train;

/// <summary>The brake pipe and the cylinders that it commands.</summary>
internal sealed class AirBrake
{
    public const int RunningMbar = 5000;
    public const int FullServicePermille = 800;

    private const int FullServiceDropMbar = 1500;
    private const int EmergencyBelowMbar = 3000;

    private const int VentMbarPerS = 5000;
    private const int ServiceMbarPerS = 1000;
    private const int RechargeMbarPerS = 2500;

    public int PipeMbar = RunningMbar;

    /// <summary>The most that the pipe can hold: lower than running pressure when it leaks.</summary>
    public int SupplyMbar = RunningMbar;

    /// <summary>Cylinder force as a share of the emergency brake's.</summary>
    public int ForcePermille;

    /// <summary>Brake G fills and empties its cylinders slowly.</summary>
    public bool SlowActing;

    public void Step(int elapsedMs, bool emergency, int leverPermille)
    {
        int wantedMbar = emergency ? 0 : RunningMbar - (leverPermille * FullServiceDropMbar / 1000);
        if (wantedMbar == RunningMbar && PipeMbar == RunningMbar && SupplyMbar >= RunningMbar && ForcePermille == 0)
        {
            return;
        }

        PipeMbar = Slew.Towards(
            PipeMbar,
            wantedMbar,
            RechargeMbarPerS * elapsedMs / 1000,
            (emergency ? VentMbarPerS : ServiceMbarPerS) * elapsedMs / 1000);
        PipeMbar = PipeMbar < SupplyMbar ? PipeMbar : SupplyMbar;

        int dropMbar = RunningMbar - PipeMbar;
        int wantedPermille = PipeMbar < EmergencyBelowMbar ? 1000 :
            dropMbar < FullServiceDropMbar ? dropMbar * FullServicePermille / FullServiceDropMbar : FullServicePermille;
        int fillS = SlowActing ? 10 : 3;
        int emptyS = SlowActing ? 4 : 2;
        ForcePermille = Slew.Towards(ForcePermille, wantedPermille, elapsedMs / fillS, elapsedMs / emptyS);
    }
}
