namespace Scmt.Signalling.Payload;

/// <summary>
/// Field widths, in bits, of this project's own telegram payload (not RFI's). docs/telegram-payload.md gives the
/// order and meaning.
/// </summary>
internal static class PayloadLayout
{
    /// <summary>Its first bit is 0, where an ETCS telegram from the track has 1.</summary>
    public const int Version = 1;

    public const int VersionBits = 4;
    public const int PiNumberBits = 16;
    public const int BaliseBits = 1;
    public const int PiKindBits = 4;

    public const int PacketTypeBits = 5;
    public const int PacketLengthBits = 10;
    public const int PacketHeaderBits = PacketTypeBits + PacketLengthBits;

    public const int SectionBits = 10;
    public const int ChainageBits = 21;
    public const int IndicationBits = 3;
    public const int FlagBits = 1;
    public const int DistanceBits = 15;
    public const int SpeedBits = 9;
    public const int GradientBits = 8;
    public const int RestrictionKindBits = 3;
    public const int ZoneStateBits = 2;

    public const int MaxDistanceM = (1 << DistanceBits) - 1;
    public const int GradientOffsetPermille = 128;
    public const int Ranks = 4;

    public const int MaxLinks = 2;
    public const int MaxSignals = 5;
    public const int MaxSpeeds = 12;
    public const int MaxGradients = 16;
    public const int MaxRestrictions = 6;
    public const int MaxZoneChanges = 6;
}
