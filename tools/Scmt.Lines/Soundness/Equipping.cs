using Scmt.Trackside.Signals;

namespace Scmt.Lines.Soundness;

/// <summary>Where SCMT is fitted, and where it activates.</summary>
internal static class Equipping
{
    public static bool IsEquippedAt(this LineDescription line, double atM) =>
        line.Equipped.Any(stretch => stretch.Contains(atM));

    /// <summary>IEAT 15.1: the signal whose PI activates SCMT.</summary>
    public static Signal? FirstSignalOf(this LineDescription line, Stretch stretch) => line.Signals.FirstOrDefault(
        signal => signal.IsMain && signal.Kind != SignalKind.Crossing && stretch.Contains(signal.PiM));
}
