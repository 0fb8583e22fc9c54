namespace Scmt.Signalling.Eurobalise;

/// <summary>The sizes of the two telegram formats (SUBSET-036 4.3).</summary>
internal static class TelegramFormat
{
    public const int ShortBits = 341;
    public const int LongBits = 1023;
    public const int ShortUserBits = 210;
    public const int LongUserBits = 830;

    /// <summary>The fewest bits that a receiver must hear: a telegram, and its start again.</summary>
    public const int ShortWindowBits = 462;
    public const int LongWindowBits = 1100;

    /// <summary>Each block of user bits travels as one word.</summary>
    public const int BlockBits = 10;
    public const int WordBits = 11;
    public const int BlockMask = (1 << BlockBits) - 1;
    public const int WordMask = (1 << WordBits) - 1;

    /// <summary>The words after the data, which hold the control, scrambling, shaping and check bits.</summary>
    public const int TrailerWords = 10;

    /// <summary>b109..b107 of an upright telegram.</summary>
    public const int ControlBits = 0b001;

    /// <summary>2801775573 modulo 2^32. Times the scrambling bits, it seeds the scrambler.</summary>
    public const int SeedMultiplier = -1493191723;
}
