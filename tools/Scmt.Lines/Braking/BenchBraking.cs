namespace Scmt.Lines.Braking;

/// <summary>The braking model with the bench's own choices, which docs/braking.md lists.</summary>
internal static class BenchBraking
{
    public const int LengthInPM = 650;
    public const int LengthInGM = 1000;

    /// <summary>
    /// How far before a target the emergency brake intervenes (the EBI) on an even gradient, positive uphill.
    /// Positive infinity where the brake cannot hold the train.
    /// </summary>
    public static double InterventionDistanceM(
        int brakedMassPercent, bool brakeG, double speedKmh, double targetKmh, double gradientPermille)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(speedKmh, 0);
        ArgumentOutOfRangeException.ThrowIfLessThan(targetKmh, 0);
        BrakingTrain train = brakeG
            ? new(BrakePosition.FreightG, brakedMassPercent, LengthInGM)
            : new(BrakePosition.PassengerP, brakedMassPercent, LengthInPM);
        return new BrakingModel(train, BrakingTarget.At(targetKmh), [new(0, gradientPermille)]).LimitsAt(speedKmh).EbiM;
    }
}
