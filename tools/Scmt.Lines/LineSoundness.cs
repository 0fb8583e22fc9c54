using Scmt.Lines.Soundness;

namespace Scmt.Lines;

/// <summary>Finds where a line that compiles would still not behave as its author expects.</summary>
internal static class LineSoundness
{
    /// <summary>The warnings for one train, in order of place. The rank is 0 to 3 for A, B, C and P.</summary>
    public static IReadOnlyList<LineWarning> Of(
        LineDescription line, int brakedMassPercent, bool brakeG, int maxSpeedKmh, int rank)
    {
        var train = new TrainOnLine(line, brakedMassPercent, brakeG, maxSpeedKmh, rank);
        return
        [
            .. new BrakingRoom(line, train).Warnings()
                .Concat(new CodedSections(line, train).Warnings())
                .Concat(new IdleObjects(line, train).Warnings())
                .OrderBy(warning => warning.AtM),
        ];
    }
}

/// <param name="Kind">What is unsound.</param>
/// <param name="Key">The list of the line file that holds the object, such as <c>signals</c>.</param>
/// <param name="AtM">Where the object is or begins.</param>
/// <param name="Text">The figures, and what to do.</param>
internal sealed record LineWarning(Unsoundness Kind, string Key, double AtM, string Text)
{
    public static LineWarning Of(Unsoundness kind, string key, double atM, params FormattableString[] phrases) =>
        new(kind, key, atM, string.Join(' ', phrases.Select(FormattableString.Invariant)));
}

internal enum Unsoundness
{
    SignalsTooClose,
    NoticeTooShort,
    DescentTooSteep,
    SectionTooShortToAcknowledge,
    SectionTooShortToSlow,
    CodeEndsShortOfSignal,
    UncodedOutsideZone,
    DistantWithoutMain,
    BeyondBuffer,
    StretchWithoutMain,
    InfillTooShort,
    OutsideScmt,
    SlowdownNotSlower,
}
