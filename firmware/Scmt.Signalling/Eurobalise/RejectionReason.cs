namespace Scmt.Signalling.Eurobalise;

/// <summary>The receiver's tests, in the order in which it makes them.</summary>
internal enum RejectionReason
{
    None,
    TooFewBits,
    Repetition,
    Parity,
    Synchronisation,
    Alphabet,
    UnknownFormat,
}
