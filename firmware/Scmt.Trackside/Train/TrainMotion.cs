namespace Scmt.Trackside.Train;

/// <summary>The train as a point mass that only runs forwards, under its own forces or on a roller bench.</summary>
internal sealed class TrainMotion
{
    public const int MaxSpeedUmS = 110_000_000;

    private const int NmPerMm = 1_000_000;
    private const int RollerMmS2 = 1000;
    private const int LocomotiveT = 80;
    private const int TractiveEffortN = 280_000;
    private const int PowerKw = 4200;
    private const int AdhesionMmS2 = 1000;
    private const int RollingResistanceMmS2 = 15;
    private const int ElectricBrakeMmS2 = 300;
    private const int ElectricBrakeFadesMmS = 1000;

    /// <summary>g over 1.06, for the rotating masses, in mm/s² for 4 ‰.</summary>
    private const int GravityPer4Permille = 37;

    private long _positionNm;
    private int _massT = 400 + LocomotiveT;
    private int _emergencyMmS2;
    private int _rollerUmS;

    public readonly AirBrake Brake = new();
    public int PositionMm;
    public int SpeedUmS;
    public int LengthMm;
    public Drive Drive;

    public bool RollerChangingSpeed => Drive == Drive.Roller && SpeedUmS != _rollerUmS;

    public void Place(int positionMm, int brakedMassPercent, bool brakeG, int hauledMassT, int lengthM)
    {
        StopAt(positionMm);
        Drive = Drive.Parked;
        LengthMm = lengthM * 1000;
        _massT = hauledMassT + LocomotiveT;
        Brake.SlowActing = brakeG;

        // A fifth above the best deceleration that the unit's braking model counts on: 0.0075 λ + 0.076 m/s².
        _emergencyMmS2 = ((brakedMassPercent * 75) + 760) * 12 / 100;
    }

    public void StopAt(int positionMm)
    {
        PositionMm = positionMm;
        _positionNm = (long)positionMm * NmPerMm;
        SpeedUmS = 0;
    }

    public void RollAt(int speedUmS)
    {
        Drive = Drive.Roller;
        _rollerUmS = speedUmS;
    }

    public void Step(int elapsedMs, TrainControls controls, int gradientPermille)
    {
        Brake.Step(elapsedMs, controls.EmergencyBrake, controls.BrakePermille);
        if (Drive == Drive.Roller ? controls.EmergencyBrake : controls.ThrottlePermille > 0)
        {
            Drive = Drive.Free;
        }

        int beforeUmS = SpeedUmS;
        if (Drive == Drive.Roller)
        {
            SpeedUmS = Slew.Towards(SpeedUmS, _rollerUmS, RollerMmS2 * elapsedMs, RollerMmS2 * elapsedMs);
        }
        else if (Drive == Drive.Free)
        {
            int speedUmS = SpeedUmS + (AccelerationMmS2(controls, gradientPermille) * elapsedMs);
            SpeedUmS = speedUmS < 0 ? 0 : speedUmS > MaxSpeedUmS ? MaxSpeedUmS : speedUmS;
        }

        _positionNm += (long)(beforeUmS + SpeedUmS) * elapsedMs / 2;
        PositionMm = (int)(_positionNm / NmPerMm);
    }

    private int AccelerationMmS2(TrainControls controls, int gradientPermille)
    {
        int speedMmS = SpeedUmS / 1000;
        int speedDmS = speedMmS / 100;
        int airResistanceMmS2 = speedDmS * speedDmS * 3 / 10_000;
        int accelerationMmS2 = -RollingResistanceMmS2 - airResistanceMmS2 -
            (gradientPermille * GravityPer4Permille / 4) - (_emergencyMmS2 * Brake.ForcePermille / 1000);
        if (controls.ElectricBrake && speedMmS > ElectricBrakeFadesMmS)
        {
            accelerationMmS2 -= ElectricBrakeMmS2;
        }

        if (controls.TractionAllowed && !controls.EmergencyBrake)
        {
            int powerLimitN = speedDmS == 0 ? TractiveEffortN : PowerKw * 10_000 / speedDmS;
            int fullMmS2 = (powerLimitN < TractiveEffortN ? powerLimitN : TractiveEffortN) / _massT;
            accelerationMmS2 += (fullMmS2 < AdhesionMmS2 ? fullMmS2 : AdhesionMmS2) * controls.ThrottlePermille / 1000;
        }

        return accelerationMmS2;
    }
}

internal enum Drive
{
    /// <summary>Held where it was placed, whatever the gradient, until it is first driven.</summary>
    Parked = 0,

    /// <summary>Speed is imposed, until the emergency brake takes over.</summary>
    Roller = 1,
    Free = 2,
}
