namespace Scmt.Signalling.Codes;

/// <summary>IEAT 10.2.2: what INFILL says of the signal ahead, from the most restrictive up.</summary>
internal enum InfillCode
{
    None = 0,
    Limit30 = 1,
    Limit60 = 2,
    Clear = 3,
}
