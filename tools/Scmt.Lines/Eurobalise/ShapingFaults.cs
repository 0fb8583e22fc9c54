namespace Scmt.Lines.Eurobalise;

/// <summary>What forbids a telegram to be transmitted (SUBSET-036 4.3.2).</summary>
[Flags]
internal enum ShapingFaults
{
    None = 0,
    ControlBits = 1,
    CheckBits = 2,
    Alphabet = 4,
    OffSynch = 8,
    Aperiodicity = 16,
    UnderSampling = 32,
}
