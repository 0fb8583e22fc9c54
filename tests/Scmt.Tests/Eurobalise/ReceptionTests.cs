using CsCheck;
using Scmt.Lines.Eurobalise;
using Scmt.Signalling.Eurobalise;
using Scmt.Tests.Support;

namespace Scmt.Tests.Eurobalise;

[TestClass]
internal sealed class ReceptionTests
{
    private readonly BaliseReceiver _receiver = new();

    [TestMethod]
    [DataRow(210, 341, 1)]
    [DataRow(830, 1023, 3)]
    public void EveryStartingBitAndPolarityIsReadInTime(int userBits, int bits, int maxSteps)
    {
        for (int start = 0; start < bits; start++)
        {
            (string user, byte[] telegram) = Sample(userBits, seed: start);
            foreach (bool inverted in (bool[])[false, true])
            {
                int[] heard = Air.Heard(telegram, start, inverted);
                Assert.AreEqual(user, _receiver.Receive(heard));
                Assert.AreEqual(inverted, _receiver.Inverted);

                _receiver.Begin(PackedBits.Pack(heard, 1), 0, heard.Length);
                Assert.IsLessThanOrEqualTo(maxSteps, _receiver.Finish());
                Assert.IsNull(_receiver.Receive(heard[..^1]));
            }
        }
    }

    [TestMethod]
    [DataRow(210, 341)]
    [DataRow(830, 1023)]
    public void NoSingleFlipIsAccepted(int userBits, int bits)
    {
        byte[] telegram = Sample(userBits).Telegram;
        for (int flip = 0; flip < bits; flip++)
        {
            Assert.IsNull(_receiver.Receive(Air.Heard(Flipped(telegram, [flip]), start: 100)));
            Assert.AreEqual(RejectionReason.Parity, _receiver.Reason);
        }

        int[] heard = Air.Heard(telegram, start: 100);
        for (int flip = 0; flip < heard.Length; flip++)
        {
            heard[flip] ^= 1;
            Assert.IsNull(_receiver.Receive(heard));
            heard[flip] ^= 1;
        }
    }

    [TestMethod]
    [DataRow(210, 341, 462)]
    [DataRow(830, 1023, 1100)]
    public void TwoToEightFlipsAreNotAccepted(int userBits, int bits, int windowBits)
    {
        Gen.Select(Gen.Int[0, bits - 1], Gen.Bool, Flips(bits), Flips(windowBits)).Check(1000, sample =>
        {
            (int start, bool inverted, int[] inTelegram, int[] inWindow) = sample;
            byte[] telegram = Sample(userBits, seed: start).Telegram;
            Assert.IsNull(_receiver.Receive(Air.Heard(Flipped(telegram, inTelegram), start, inverted)));

            int[] heard = Air.Heard(telegram, start, inverted);
            Array.ForEach(inWindow, flip => heard[flip] ^= 1);
            Assert.IsNull(_receiver.Receive(heard));
        });

        static Gen<int[]> Flips(int length) => Gen.Int[0, length - 1].ArrayUnique[2, 8];
    }

    [TestMethod]
    [DataRow(210, 462, 1100)]
    [DataRow(830, 1100, 2048)]
    public void ATelegramIsReadExactlyWhenAWholeWindowIsUndamaged(int userBits, int windowBits, int length) =>
        Gen.Select(Gen.Int[0, 1022], Gen.Int[0, length - 1].ArrayUnique[1, 4]).Check(1000, sample =>
        {
            (int start, int[] flips) = sample;
            (string user, byte[] telegram) = Sample(userBits, seed: start);
            int[] heard = Air.Heard(telegram, start, bitCount: length);
            Array.ForEach(flips, flip => heard[flip] ^= 1);
            int[] edges = [-1, .. flips.Order(), length];
            bool hasWindow = edges.Zip(edges[1..]).Any(gap => gap.Second - gap.First > windowBits);
            Assert.AreEqual(hasWindow ? user : null, _receiver.Receive(heard));
        });

    [TestMethod]
    [DataRow(210)]
    [DataRow(830)]
    public void OneWindowIsFoundAfterNoiseOrAfterARefusedRing(int userBits)
    {
        (string user, byte[] telegram) = Sample(userBits);
        for (int lead = 0; lead < 900; lead++)
        {
            int[] window = Air.Heard(telegram, start: lead);
            Assert.AreEqual(user, _receiver.Receive([.. Air.Noise(lead, lead), .. window, .. Air.Noise(30, lead)]));
            Assert.AreEqual(user, _receiver.Receive([.. new int[lead], .. window]));
        }
    }

    [TestMethod]
    public void AShortTelegramIsNeverReadAsLong()
    {
        CyclicCode longCode = CyclicCode.CreateLong();
        for (int start = 0; start < 341; start++)
        {
            (string user, byte[] telegram) = Sample(210, seed: start);
            int[] heard = Air.Heard(telegram, start, bitCount: 1100);
            Assert.AreEqual(user, _receiver.Receive(heard));

            // The short format is tried first, so ask the long one directly too.
            byte[] bytes = PackedBits.Pack(heard, 1);
            longCode.Divide(bytes, longCode.Begin(bytes, 0), 128);
            Assert.IsTrue(longCode.End(bytes[127]));
            Assert.AreEqual(CyclicCode.NoStart, longCode.FindStart());
        }
    }

    [TestMethod]
    [DataRow(0b000)]
    [DataRow(0b010)]
    [DataRow(0b011)]
    public void OtherControlBitsAreAnUnknownFormat(int controlBits)
    {
        byte[] telegram = Sample(210).Telegram;
        int opening = Enumerable.Range(controlBits << 8, 256).First(Alphabet.Contains);
        byte[] other = Enumerable.Range(0, 1 << 20)
            .Select(choice => Air.Altered(telegram, words =>
            {
                words[0] = Alphabet.WordOf(choice & 1023);
                words[1] = Alphabet.WordOf(choice >> 10);
                words[21] = opening;
            }))
            .First(candidate => !ShapingChecker.Check(candidate).HasFlag(ShapingFaults.Alphabet));

        Assert.IsNull(_receiver.Receive(Air.Heard(other)));
        Assert.AreEqual(RejectionReason.UnknownFormat, _receiver.Reason);
    }

    [TestMethod]
    public void ReceptionAllocatesNothing()
    {
        int[][] streams = [Air.Heard(Sample(210).Telegram), Air.Heard(Sample(830).Telegram), Air.Noise(2048, 1)];
        foreach (int[] heard in streams)
        {
            byte[] bytes = PackedBits.Pack(heard, 1);
            _receiver.Receive(heard);
            long before = GC.GetAllocatedBytesForCurrentThread();
            _receiver.Begin(bytes, 0, heard.Length);
            _receiver.Finish();
            Assert.AreEqual(before, GC.GetAllocatedBytesForCurrentThread());
        }
    }

    private static (string User, byte[] Telegram) Sample(int userBits, int seed = 1)
    {
        byte[] user = Air.UserBits(userBits, seed);
        return (Convert.ToHexString(user), TelegramShaper.Shape(user));
    }

    private static byte[] Flipped(byte[] telegram, int[] flips)
    {
        byte[] flipped = [.. telegram];
        Array.ForEach(flips, flip => flipped[flip / 8] ^= (byte)(0x80 >> (flip % 8)));
        return flipped;
    }
}
