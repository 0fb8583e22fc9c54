namespace Scmt.Signalling.Codes;

/// <summary>IEAT 3.1: the track codes, from the most restrictive up. The host protocol uses these numbers.</summary>
internal enum TrackCode
{
    /// <summary>AC, <i>assenza di codice</i>.</summary>
    Absent = 0,
    C75 = 1,
    C120 = 2,
    C120Star = 3,
    C120DoubleStar = 4,
    C180 = 5,
    C180Star = 6,
    C270 = 7,
    C270Star = 8,
    C270DoubleStar = 9,
}
