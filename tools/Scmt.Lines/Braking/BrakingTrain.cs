namespace Scmt.Lines.Braking;

internal enum BrakePosition
{
    PassengerP,
    FreightP,
    FreightG,
}

/// <summary>A train as the ETCS conversion model sees it (SUBSET-026 3.4.0, A.3.7 to A.3.9).</summary>
internal sealed record BrakingTrain(BrakePosition Position, int BrakedMassPercent, double LengthM)
{
    // Assumed: the last row goes on above the model's 200 km/h.
    private static readonly (double TopKmh, double A3, double A2, double A1, double A0)[] Rows =
    [
        (100, -6.30e-7, 6.10e-5, 4.72e-3, 0.0663),
        (120, 2.73e-7, -4.54e-6, 5.14e-3, 0.1300),
        (150, 5.58e-8, -6.76e-6, 5.81e-3, 0.0479),
        (180, 3.00e-8, -3.85e-6, 5.52e-3, 0.0480),
        (double.PositiveInfinity, 3.23e-9, 1.66e-6, 5.06e-3, 0.0559),
    ];

    public int BrakedMassPercent { get; } = BrakedMassPercent is >= 30 and <= 250
        ? BrakedMassPercent
        : throw new ArgumentOutOfRangeException(
            nameof(BrakedMassPercent), BrakedMassPercent, "The braking model holds from 30 to 250 % braked mass.");

    /// <summary>Kv_int × Kr_int.</summary>
    public double DecelerationFactor { get; init; } = 1;

    /// <summary>Kt_int.</summary>
    public double BuildUpFactor { get; init; } = 1;

    /// <summary>Null when unknown.</summary>
    public double? RotatingMassPercent { get; init; }

    public double TractionCutOffS { get; init; }

    public bool CommandsTractionCutOff { get; init; }

    public bool CommandsServiceBrake { get; init; }

    /// <summary>The safe emergency deceleration on the level, by ascending speed.</summary>
    public IEnumerable<(double TopKmh, double DecelerationMS2)> SpeedSteps()
    {
        double percent = BrakedMassPercent;
        double limitKmh = 16.85 * Math.Pow(percent, 0.428);
        yield return (limitKmh, DecelerationFactor * ((0.0075 * percent) + 0.076));
        foreach (var (topKmh, a3, a2, a1, a0) in Rows.Where(row => row.TopKmh > limitKmh))
        {
            yield return (topKmh, DecelerationFactor * ((((((a3 * percent) + a2) * percent) + a1) * percent) + a0));
        }
    }

    public double GradientDecelerationMS2(double permille) =>
        9.81 * permille / (1000 + (10 * (RotatingMassPercent ?? (permille > 0 ? 15 : 2))));

    /// <summary>T_be. A passenger train longer than the model's 900 m takes the freight formula.</summary>
    public double EmergencyBuildUpS(bool toStop)
    {
        double x = LengthM / 100;
        double basicS =
            LengthM > 900 ? -0.4 + (1.6 * x) + (0.03 * x * x) :
            Position == BrakePosition.FreightG ? 12 + (0.05 * x * x) : 2.3 + (0.17 * Math.Pow(Math.Max(x, 4), 2));
        return BuildUpFactor * Kto(toStop) * basicS;
    }

    /// <summary>T_bs.</summary>
    public double ServiceBuildUpS(bool toStop)
    {
        double x = LengthM / 100;
        return Kto(toStop) * (LengthM > 900 ? 10.5 + (0.32 * x) + (0.18 * x * x) : Position switch
        {
            BrakePosition.PassengerP => 3 + (1.5 * x) + (0.1 * x * x),
            BrakePosition.FreightP => 3 + (2.77 * x),
            _ => 3 + (2.77 * Math.Max(x, 4)),
        });
    }

    private double Kto(bool toStop) => toStop ? 1 : Position == BrakePosition.FreightG ? 1.16 : 1.20;
}
