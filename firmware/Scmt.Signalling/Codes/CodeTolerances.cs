namespace Scmt.Signalling.Codes;

/// <summary>What the cab accepts as a code. All assumed: IEAT 2 gives only the nominal rates.</summary>
internal sealed class CodeTolerances
{
    /// <summary>Outlasts a gap of 1 s after the longest pause of code 75.</summary>
    public const int DefaultAbsenceMs = 1600;

    public int RatePercent = 5;
    public int MinDutyPercent = 35;
    public int MaxDutyPercent = 65;

    /// <summary>A carrier with no edge for this long has no code.</summary>
    public int AbsenceMs = DefaultAbsenceMs;
}
