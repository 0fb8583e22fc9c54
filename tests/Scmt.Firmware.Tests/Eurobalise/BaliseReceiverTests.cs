using Scmt.Signalling.Eurobalise;

namespace Scmt.Firmware.Tests.Eurobalise;

[TestClass]
internal sealed class BaliseReceiverTests
{
    private const int Offset = 2;

    [TestMethod]
    [DataRow(0x00)]
    [DataRow(0xFF)]
    public void AShortTelegramIsReadInOneStepInEitherPolarity(int flip)
    {
        short[] expected =
        {
            4, 564, 345, 905, 687, 222, 960, 291, 277, 632, 618, 973, 956, 18, 209, 359, 550, 700, 891, 769, 141,
        };
        byte[] frame = Frame();
        for (int i = 0; i < frame.Length; i++)
        {
            frame[i] = (byte)(frame[i] ^ flip);
        }

        var receiver = new BaliseReceiver();
        receiver.Begin(frame, Offset, TelegramFormat.ShortWindowBits);

        // The link may reuse its buffer at once.
        frame[20] ^= 1;

        Assert.IsTrue(receiver.Step() == ReceiverResult.Accepted);
        Assert.AreEqual(flip != 0, receiver.Inverted);
        Assert.AreEqual(expected.Length, receiver.BlockCount);
        for (int i = 0; i < expected.Length; i++)
        {
            Assert.AreEqual(expected[i], receiver.Blocks[i]);
        }
    }

    [TestMethod]
    [DataRow(25, (int)RejectionReason.Parity)]
    [DataRow(55, (int)RejectionReason.Repetition)]
    public void AFlippedBitIsRejectedAndLeavesNoEarlierBlocks(int index, int reason)
    {
        byte[] frame = Frame();
        var receiver = new BaliseReceiver();
        receiver.Begin(frame, Offset, TelegramFormat.ShortWindowBits);
        Assert.IsTrue(receiver.Step() == ReceiverResult.Accepted);

        frame[index] ^= 0x10;
        receiver.Begin(frame, Offset, TelegramFormat.ShortWindowBits);

        Assert.IsTrue(receiver.Step() == ReceiverResult.Rejected);
        Assert.AreEqual(reason, (int)receiver.Reason);
        Assert.AreEqual(0, receiver.BlockCount);
    }

    [TestMethod]
    [DataRow(Offset, 461)]
    [DataRow(Offset, 0)]
    [DataRow(Offset, -1)]
    [DataRow(-1, 462)]
    [DataRow(10, 462)]
    [DataRow(1000, 462)]
    public void LessThanAWindowIsRejected(int offset, int bitCount)
    {
        var receiver = new BaliseReceiver();
        receiver.Begin(Frame(), offset, bitCount);

        Assert.IsTrue(receiver.Step() == ReceiverResult.Rejected);
        Assert.IsTrue(receiver.Reason == RejectionReason.TooFewBits);
    }

    [TestMethod]
    public void AnOverlongSilenceIsSearchedOverSeveralStepsAndRejected()
    {
        byte[] silence = new byte[2 * BaliseReceiver.MaxHeardBytes];
        var receiver = new BaliseReceiver();
        receiver.Begin(silence, 0, silence.Length * 8);

        Assert.IsTrue(receiver.Step() == ReceiverResult.Busy);
        for (int step = 0; step < 10; step++)
        {
            receiver.Step();
        }

        Assert.IsTrue(receiver.Reason == RejectionReason.Synchronisation);
    }

    /// <summary>Two bytes of header, then one window of a short telegram from its bit 100.</summary>
    private static byte[] Frame() => new byte[]
    {
        0xAA, 0x55,
        0xDA, 0xB3, 0x7E, 0x43, 0x0F, 0xD6, 0x9E, 0xD4, 0xE0, 0x57, 0xCB, 0xA5, 0x91, 0x7D, 0x5A,
        0x90, 0x24, 0x0F, 0xDA, 0xE4, 0x9E, 0x3C, 0x41, 0x2E, 0x77, 0xB5, 0x41, 0xE1, 0x88, 0x9E,
        0x59, 0x81, 0xDE, 0x7B, 0x0A, 0x15, 0x89, 0x76, 0x10, 0x1E, 0x82, 0xB1, 0x96, 0xD5, 0x9B,
        0xF2, 0x18, 0x7E, 0xB4, 0xF6, 0xA7, 0x02, 0xBE, 0x5D, 0x2C, 0x8B, 0xEA, 0xD4,
    };
}
