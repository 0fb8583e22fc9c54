using Scmt.Signalling.Codes;
using Scmt.Signalling.Payload;

namespace Scmt.Trackside.Signals;

/// <summary>What each state of a signal means for its PI and for the track circuits round it.</summary>
internal static class SignalRules
{
    public const int StateCount = (int)SignalState.ProsecuzioneFlashing + 1;

    public static bool CanOrderStop(SignalKind kind) => kind <= SignalKind.Crossing;

    /// <summary>Distant signals and crossing lights either work or are dark.</summary>
    public static bool CanShow(SignalKind kind, SignalState state) =>
        CanOrderStop(kind) || state == SignalState.Clear || state == SignalState.Dark;

    /// <summary>
    /// IEAT 26.5.4 as amended: the PI says stop exactly where Supero Rosso is due on a line without codes.
    /// Assumed: prosecuzione is sent as a 30 km/h route.
    /// </summary>
    public static Indication IndicationOf(SignalState state) => state switch
    {
        SignalState.Clear or SignalState.GialloGiallo => Indication.Clear,
        SignalState.Diverge100 => Indication.Limit100,
        SignalState.Diverge60 => Indication.Limit60,
        SignalState.Diverge30 or SignalState.RossoGialloGiallo or SignalState.RossoGialloGiallo120
            or SignalState.OccupiedTrack or SignalState.Prosecuzione
            or SignalState.ProsecuzioneFlashing => Indication.Limit30,
        _ => Indication.Stop,
    };

    /// <summary>IEAT 4.1, 4.3: the code before a signal that is not clear, counting the next signal as 1.</summary>
    public static TrackCode CodeBefore(SignalState state, int place) => place switch
    {
        1 => state switch
        {
            SignalState.Diverge100 => TrackCode.C120Star,
            SignalState.Diverge30 or SignalState.Diverge60 or SignalState.RossoGialloGiallo120
                or SignalState.ProsecuzioneFlashing => TrackCode.C120,
            _ => TrackCode.C75,
        },
        2 => state == SignalState.Diverge100 ? TrackCode.C180Star : TrackCode.C180,
        3 => TrackCode.C270,
        4 => TrackCode.C270Star,
        _ => TrackCode.C270DoubleStar,
    };

    /// <summary>Only the straight route beyond a proceed aspect is coded.</summary>
    public static bool IsCodedBeyond(SignalState state) => IndicationOf(state) == Indication.Clear;

    public static Indicator IndicatorOf(SignalState state) => state < SignalState.OccupiedTrack
        ? Indicator.None
        : Indicator.LetterI + (state - SignalState.OccupiedTrack);
}
