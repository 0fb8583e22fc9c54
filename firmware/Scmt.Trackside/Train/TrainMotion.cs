namespace Scmt.Trackside.Train;

/// <summary>The train as a point mass that only runs forwards, under its own forces or on a roller bench.</summary>
internal sealed class TrainMotion
{
    public const int MaxSpeedUmS = 110_000_000;

    private const int NmPerMm = 1_000_000;
    private const int RollerMmS2 = 1000;

    private long _positionNm;
    private int _hauledMassT;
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
        _hauledMassT = hauledMassT;
        Brake.SlowActing = brakeG;
        _emergencyMmS2 = TrainForces.EmergencyBrakeMmS2(brakedMassPercent);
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
        int accelerationMmS2 =
            TrainForces.CoastingMmS2(speedMmS, gradientPermille) - (_emergencyMmS2 * Brake.ForcePermille / 1000);
        if (controls.ElectricBrake)
        {
            accelerationMmS2 -= TrainForces.ElectricBrakeMmS2(speedMmS);
        }

        if (controls.TractionAllowed && !controls.EmergencyBrake)
        {
            accelerationMmS2 += TrainForces.TractionMmS2(speedMmS, _hauledMassT) * controls.ThrottlePermille / 1000;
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
