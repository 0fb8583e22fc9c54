namespace Scmt.Trackside.Train;

/// <summary>The forces on the simulated train, each as the acceleration that it gives.</summary>
internal static class TrainForces
{
    private const int LocomotiveT = 80;
    private const int TractiveEffortN = 280_000;
    private const int PowerKw = 4200;
    private const int AdhesionMmS2 = 1000;
    private const int RollingResistanceMmS2 = 15;
    private const int FullElectricBrakeMmS2 = 300;
    private const int ElectricBrakeFadesMmS = 1000;

    /// <summary>g over 1.06, for the rotating masses, in mm/s² for 4 ‰.</summary>
    private const int GravityPer4Permille = 37;

    /// <summary>Resistance and gravity: negative unless the descent outweighs the resistance.</summary>
    public static int CoastingMmS2(int speedMmS, int gradientPermille)
    {
        int speedDmS = speedMmS / 100;
        int airResistanceMmS2 = speedDmS * speedDmS * 3 / 10_000;
        return -RollingResistanceMmS2 - airResistanceMmS2 - (gradientPermille * GravityPer4Permille / 4);
    }

    /// <summary>At full throttle.</summary>
    public static int TractionMmS2(int speedMmS, int hauledMassT)
    {
        int powerLimitN = speedMmS < 100 ? TractiveEffortN : PowerKw * 10_000 / (speedMmS / 100);
        int fullMmS2 = (powerLimitN < TractiveEffortN ? powerLimitN : TractiveEffortN) / (hauledMassT + LocomotiveT);
        return fullMmS2 < AdhesionMmS2 ? fullMmS2 : AdhesionMmS2;
    }

    /// <summary>
    /// A fifth above the best deceleration that the unit's braking model counts on: 0.0075 λ + 0.076 m/s².
    /// </summary>
    public static int EmergencyBrakeMmS2(int brakedMassPercent) => ((brakedMassPercent * 75) + 760) * 12 / 100;

    public static int ElectricBrakeMmS2(int speedMmS) => speedMmS > ElectricBrakeFadesMmS ? FullElectricBrakeMmS2 : 0;
}
