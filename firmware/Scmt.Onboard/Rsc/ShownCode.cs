using Scmt.Signalling.Codes;

namespace Scmt.Onboard.Rsc;

/// <summary>The code as the driver sees it, for the functions that act on it. It is AC while RSC is off.</summary>
internal sealed class ShownCode
{
    public TrackCode Code;

    /// <summary>The code changed in this cycle, from <see cref="Previous"/>.</summary>
    public bool Changed;

    public TrackCode Previous;

    /// <summary>The odometer reading at the last change.</summary>
    public int SinceMm;

    /// <summary>RSC is flashing, so a loss of code is already being dealt with.</summary>
    public bool LossExcused;
}
