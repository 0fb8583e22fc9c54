using Scmt.Signalling.Eurobalise;

namespace Scmt.Lines.Eurobalise;

/// <summary>One format's sizes and check bits (SUBSET-036 4.3.2).</summary>
internal sealed class TelegramCode
{
    public const int CheckBits = 85;

    private static readonly UInt128 CheckMask = (UInt128.One << CheckBits) - 1;

    private readonly UInt128[] _remainders = new UInt128[1 << TelegramFormat.WordBits];

    private TelegramCode(int bits, int userBits, int windowBits, UInt128 g, UInt128 fg)
    {
        (Bits, UserBits, WindowBits, G) = (bits, userBits, windowBits, g);
        for (int word = 1; word < _remainders.Length; word++)
        {
            UInt128 remainder = (_remainders[word >> 1] << 1) ^ ((UInt128)(word & 1) << CheckBits);
            _remainders[word] = remainder > CheckMask ? remainder ^ fg : remainder;
        }
    }

    public static TelegramCode Short { get; } = new(
        TelegramFormat.ShortBits, TelegramFormat.ShortUserBits, TelegramFormat.ShortWindowBits,
        g: new UInt128(0x9F7, 0x90C2FEF7CA4A3C4B), fg: new UInt128(0x2BB94D, 0x87757959021B6D65));

    public static TelegramCode Long { get; } = new(
        TelegramFormat.LongBits, TelegramFormat.LongUserBits, TelegramFormat.LongWindowBits,
        g: new UInt128(0xB88, 0x739A7A2ED523BA13), fg: new UInt128(0x3EC171, 0x890C6F72C063B091));

    public int Bits { get; }

    public int UserBits { get; }

    public int WindowBits { get; }

    public int WordCount => Bits / TelegramFormat.WordBits;

    public int BlockCount => UserBits / TelegramFormat.BlockBits;

    /// <summary>The polynomial g, which is what a whole telegram leaves modulo f*g.</summary>
    public UInt128 G { get; }

    public static TelegramCode OfUserBits(ReadOnlySpan<byte> userBits) => userBits.Length switch
    {
        (TelegramFormat.ShortUserBits + 7) / 8 => Short,
        (TelegramFormat.LongUserBits + 7) / 8 => Long,
        _ => throw new ArgumentException($"User bits take 27 or 104 bytes, not {userBits.Length}.", nameof(userBits)),
    };

    public static TelegramCode OfTelegram(ReadOnlySpan<byte> telegram) => telegram.Length switch
    {
        (TelegramFormat.ShortBits + 7) / 8 => Short,
        (TelegramFormat.LongBits + 7) / 8 => Long,
        _ => throw new ArgumentException($"A telegram takes 43 or 128 bytes, not {telegram.Length}.", nameof(telegram)),
    };

    /// <summary>Up to 11 bits followed by 85 zeros, modulo f*g.</summary>
    public UInt128 RemainderAboveCheckBits(int bits) => _remainders[bits];

    /// <summary>The words, as one polynomial, modulo f*g.</summary>
    public UInt128 Remainder(ReadOnlySpan<int> words)
    {
        UInt128 remainder = 0;
        foreach (int word in words)
        {
            UInt128 shifted = remainder << TelegramFormat.WordBits | (uint)word;
            remainder = (shifted & CheckMask) ^ _remainders[(int)(shifted >> CheckBits)];
        }

        return remainder;
    }
}
