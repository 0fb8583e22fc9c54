namespace Scmt.Signalling.Codes;

/// <summary>IEAT 2.2, 2.3: the two currents in the rails.</summary>
internal enum Carrier
{
    /// <summary>50 Hz: the four base codes.</summary>
    Base = 0,

    /// <summary>The higher frequency: the stars of the supplementary codes, and INFILL.</summary>
    Second = 1,
}
