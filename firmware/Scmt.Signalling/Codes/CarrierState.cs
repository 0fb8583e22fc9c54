namespace Scmt.Signalling.Codes;

/// <summary>What a <see cref="CarrierReader"/> makes of its carrier.</summary>
internal enum CarrierState
{
    /// <summary>No edges.</summary>
    Silent = 0,

    /// <summary>Every edge comes when the rate says it should.</summary>
    Locked = 1,

    /// <summary>The keying has changed, perhaps cleanly. The old rate stands until the new one is known.</summary>
    Changing = 2,

    /// <summary>No clean change explains the edges. The old rate runs out, and a new one needs more evidence.</summary>
    Noisy = 3,
}
