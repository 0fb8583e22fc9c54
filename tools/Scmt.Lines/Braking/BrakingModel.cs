namespace Scmt.Lines.Braking;

/// <summary>A gradient, positive uphill, that starts this far before the target and holds until the next.</summary>
internal readonly record struct GradientChange(double BeforeTargetM, double Permille);

/// <summary>A speed limit, or a supervised location: a place that the train must stop short of.</summary>
internal readonly record struct BrakingTarget(double SpeedKmh, bool SupervisedLocation)
{
    /// <summary>As the bench has it: every stop is a supervised location.</summary>
    public static BrakingTarget At(double speedKmh) => new(speedKmh, SupervisedLocation: speedKmh == 0);

    /// <summary>The deceleration curve's speed at the target: dV_ebi above a speed limit.</summary>
    public double FootKmh =>
        SupervisedLocation ? 0 : SpeedKmh + Math.Clamp(7.5 + (0.075 * (SpeedKmh - 110)), 7.5, 15);
}

/// <summary>Metres before the target: negative beyond it, and positive infinity where there is no curve.</summary>
internal readonly record struct BrakingLimits(
    double EbdM, double EbiM, double SbiM, double WarningM, double PermittedM, double IndicationM);

/// <summary>
/// The supervision limits of SUBSET-026 3.4.0, 3.13, for a train at steady, exactly known speed. It is the reference
/// for the firmware's integer curves. Gradients are listed farthest first, and the first also holds backwards.
/// </summary>
internal sealed class BrakingModel(BrakingTrain train, BrakingTarget target, IReadOnlyList<GradientChange> gradients)
{
    private const double KmhPerMS = 3.6;
    private const double WarningS = 2;
    private const double DriverS = 4;

    private readonly (double TopSquared, double DecelerationMS2)[] _steps =
        [.. train.SpeedSteps().Select(step => (Squared(step.TopKmh), step.DecelerationMS2))];

    // The front's positions at which the front or the tail meets a change of gradient.
    private readonly double[] _changesM =
        [.. gradients.Skip(1).SelectMany(g => new[] { g.BeforeTargetM, g.BeforeTargetM - train.LengthM })];

    public BrakingLimits LimitsAt(double speedKmh)
    {
        bool toStop = target.SpeedKmh == 0;
        double serviceS = train.ServiceBuildUpS(toStop);
        double commandedServiceS = train.CommandsServiceBrake ? serviceS : 0;
        double tractionS = train.CommandsTractionCutOff
            ? Math.Max(train.TractionCutOffS - WarningS - commandedServiceS, 0)
            : train.TractionCutOffS;

        double speedMS = speedKmh / KmhPerMS;
        double brakingKmh = Math.Max(speedKmh, target.SpeedKmh);
        double ebiM = EbdM(brakingKmh) + (brakingKmh / KmhPerMS * Math.Max(tractionS, train.EmergencyBuildUpS(toStop)));
        double sbiM = ebiM + (speedMS * commandedServiceS);
        double permittedM = sbiM + (speedMS * DriverS);
        double indicationM = permittedM + (speedMS * Math.Max(0.8 * serviceS, 5));
        return new(EbdM(speedKmh), ebiM, sbiM, sbiM + (speedMS * WarningS), permittedM, indicationM);
    }

    /// <summary>The lowest gradient under the train when its front is this far before the target.</summary>
    public double GradientUnderTrainPermille(double frontM) => gradients
        .Where((change, i) => (i == 0 || change.BeforeTargetM >= frontM)
            && (i == gradients.Count - 1 || gradients[i + 1].BeforeTargetM < frontM + train.LengthM))
        .Select(change => change.Permille)
        .DefaultIfEmpty(0)
        .Min();

    private static double Squared(double speedKmh) => Math.Pow(speedKmh / KmhPerMS, 2);

    // Walks from the target, outwards to a speed above the foot's and inwards to one below it.
    private double EbdM(double speedKmh)
    {
        double squared = Squared(target.FootKmh);
        double wanted = Squared(speedKmh);
        int direction = Math.Sign(wanted - squared);
        double atM = 0;
        while (direction * (wanted - squared) > 0)
        {
            double endSquared = Next(_steps.Select(step => step.TopSquared), squared, wanted, direction);
            double changeM = Next(_changesM, atM, direction * double.PositiveInfinity, direction);
            double insideM = double.IsFinite(changeM) ? (atM + changeM) / 2 : atM + direction;
            double deceleration = _steps.First(step => step.TopSquared >= Math.Max(squared, endSquared)).DecelerationMS2
                + train.GradientDecelerationMS2(GradientUnderTrainPermille(insideM));
            if (deceleration <= 0)
            {
                return double.PositiveInfinity;
            }

            double endM = atM + ((endSquared - squared) / (2 * deceleration));
            (atM, squared) = direction * (endM - changeM) > 0
                ? (changeM, squared + (2 * deceleration * (changeM - atM)))
                : (endM, endSquared);
        }

        return atM;
    }

    private static double Next(IEnumerable<double> marks, double from, double limit, int direction) =>
        marks.Where(mark => direction * (mark - from) > 0).Append(limit).MinBy(mark => direction * mark);
}
