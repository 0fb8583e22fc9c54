namespace Scmt.Tests.Braking;

/// <summary>Holds the firmware's distances to the reference's, and keeps the worst differences.</summary>
internal sealed class Agreement
{
    public const double LateLimitM = 0.5;

    private int _count;
    private int _betweenSpeeds;
    private double _lateM;
    private double _earlyM;
    private double _earlyShare;

    public void Check(double referenceM, double firmwareM)
    {
        double earlyM = firmwareM - referenceM;
        double allowedM = EarlyLimitM(referenceM);
        Assert.IsInRange(-LateLimitM, allowedM, earlyM, $"Reference {referenceM:F3} m, firmware {firmwareM:F3} m.");
        _count++;
        _lateM = Math.Max(_lateM, -earlyM);
        _earlyM = Math.Max(_earlyM, earlyM);
        _earlyShare = Math.Max(_earlyShare, earlyM / allowedM);
    }

    /// <summary>
    /// Where the brake barely holds the train, 1 mm/s is worth more than the tolerance and no whole speed meets it.
    /// There the speed must be the highest that is short of the limit.
    /// </summary>
    public void CheckSpeed(Approach approach, int speedMmS, int leadMs, double headM)
    {
        double limitM = approach.ReferenceM(speedMmS, leadMs);
        if (headM - limitM > EarlyLimitM(limitM) && approach.ReferenceM(speedMmS + 1, leadMs) > headM - LateLimitM)
        {
            _betweenSpeeds++;
        }
        else
        {
            Check(limitM, headM);
        }
    }

    public void Report(string what, int leastCount)
    {
        Assert.IsGreaterThanOrEqualTo(leastCount, _count, "Too few cases were compared.");
        Console.WriteLine(
            $"{what}, {_count} cases: late {_lateM:F3} m, early {_earlyM:F3} m, {_earlyShare:P1} of the tolerance"
            + (_betweenSpeeds > 0 ? $"; {_betweenSpeeds} more beyond it by no more than 1 mm/s" : ""));
    }

    private static double EarlyLimitM(double referenceM) => Math.Max(2, 0.01 * Math.Abs(referenceM));
}
