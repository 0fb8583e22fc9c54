using Scmt.Lines.Eurobalise;
using Scmt.Signalling.Eurobalise;

namespace Scmt.Tests.Eurobalise;

/// <summary>Plays telegrams to a receiver, as arrays with one bit an element.</summary>
internal static class Air
{
    public static byte[] UserBits(int bitCount, int seed) => PackedBits.Pack(Noise(bitCount, seed), 1);

    public static int[] Noise(int bitCount, int seed) => new Random(seed).GetItems([0, 1], bitCount);

    /// <summary>What a balise sends from a starting bit on: one window, unless a length is given.</summary>
    public static int[] Heard(byte[] telegram, int start = 0, bool inverted = false, int? bitCount = null)
    {
        TelegramCode code = TelegramCode.OfTelegram(telegram);
        int[] ring = PackedBits.Unpack(telegram, 1, code.Bits);
        return [.. Enumerable.Range(start, bitCount ?? code.WindowBits)
            .Select(i => ring[i % ring.Length] ^ (inverted ? 1 : 0))];
    }

    /// <returns>The user bits in hex, or null if rejected.</returns>
    public static string? Receive(this BaliseReceiver receiver, int[] heard)
    {
        receiver.Begin(PackedBits.Pack(heard, 1), 0, heard.Length);
        receiver.Finish();
        return receiver.Step() == ReceiverResult.Accepted
            ? Convert.ToHexString(PackedBits.Pack([.. receiver.Blocks[..receiver.BlockCount].Select(b => (int)b)], 10))
            : null;
    }

    /// <returns>How many steps it took.</returns>
    public static int Finish(this BaliseReceiver receiver)
    {
        int steps = 1;
        while (receiver.Step() == ReceiverResult.Busy)
        {
            if (++steps > 100)
            {
                Assert.Fail("The receiver does not finish.");
            }
        }

        return steps;
    }

    /// <summary>Changes some words of a telegram and makes its check bits right again.</summary>
    public static byte[] Altered(byte[] telegram, Action<int[]> alter)
    {
        TelegramCode code = TelegramCode.OfTelegram(telegram);
        int[] words = PackedBits.Unpack(telegram, 11, code.WordCount);
        alter(words);
        UInt128 correction = code.Remainder(words) ^ code.G;
        for (int i = 1; correction != 0; i++, correction >>= 11)
        {
            words[^i] ^= (int)correction & TelegramFormat.WordMask;
        }

        return PackedBits.Pack(words, 11);
    }
}
