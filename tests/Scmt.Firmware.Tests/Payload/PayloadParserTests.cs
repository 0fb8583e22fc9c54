using Scmt.Signalling.Payload;

namespace Scmt.Firmware.Tests.Payload;

/// <summary>Telegrams are written as fields, <c>value/bits</c>, and filled up with ones.</summary>
[TestClass]
internal sealed class PayloadParserTests
{
    private const int BlockCount = 21;

    [TestMethod]
    [DataRow("1/4 40000/16 1/1 5/4 ", true)]
    [DataRow("0/4 40000/16 1/1 5/4 ", false)]
    [DataRow("2/4 40000/16 1/1 5/4 ", false)]
    [DataRow("9/4 40000/16 1/1 5/4 ", false)]
    [DataRow("1/4 40000/16 1/1 6/4 ", true)]
    [DataRow("1/4 40000/16 1/1 7/4 ", false)]
    public void OnlyVersion1WithAKnownKindIsRead(string header, bool accepted)
    {
        var parser = new PayloadParser();
        Assert.AreEqual(accepted, parser.TryReadHeader(Blocks(header), BlockCount));
        Assert.AreEqual(40000, parser.PiNumber);
        Assert.IsTrue(parser.IsSecondBalise);
    }

    [TestMethod]
    [DataRow("")]
    [DataRow("20/5 0/10 ")]
    [DataRow("30/5 47/10 31/5 2/21 99/21 0/5 3/10 7/3 ")]
    public void UnknownPacketsAreSkipped(string unknown)
    {
        var pi = new PiData();
        Assert.IsTrue(TryRead(unknown + "5/5 15/10 400/15 ", pi));
        Assert.AreEqual(400, pi.RouteM);
    }

    [TestMethod]
    // Longer than the telegram, than its fields, and shorter than them.
    [DataRow("20/5 171/10 ")]
    [DataRow("5/5 16/10 400/16 ")]
    [DataRow("5/5 14/10 400/14 ")]
    [DataRow("10/5 1/10 0/1 ")]
    [DataRow("4/5 20/10 100/15 0/1 0/4 ")]
    // Values with no meaning.
    [DataRow("2/5 6/10 6/3 1/3 ")]
    [DataRow("2/5 6/10 1/3 7/3 ")]
    [DataRow("8/5 42/10 4/3 10/15 20/15 30/9 ")]
    [DataRow("8/5 42/10 0/3 20/15 10/15 30/9 ")]
    // Too many entries.
    [DataRow("3/5 105/10 1/16 0/4 10/15 2/16 0/4 20/15 3/16 0/4 30/15 ")]
    [DataRow("4/5 96/10 2/16 4/16 6/16 8/16 10/16 12/16 ")]
    // Out of order.
    [DataRow("3/5 70/10 1/16 0/4 20/15 2/16 0/4 10/15 ")]
    [DataRow("6/5 50/10 5/15 0/1 80/9 5/15 0/1 90/9 ")]
    [DataRow("7/5 46/10 5/15 128/8 4/15 120/8 ")]
    [DataRow("9/5 34/10 5/15 1/2 4/15 0/2 ")]
    public void AMalformedPacketRefusesTheTelegram(string packet) => Assert.IsFalse(TryRead(packet, new PiData()));

    [TestMethod]
    public void APacketMayEndAtTheLastBit() => Assert.IsTrue(TryRead("20/5 170/10 ", new PiData()));

    [TestMethod]
    public void ASpeedIsForAllRanksOrForEach()
    {
        var pi = new PiData();
        Assert.IsTrue(TryRead("6/5 77/10 0/15 0/1 140/9 900/15 1/1 80/9 90/9 95/9 110/9 ", pi));
        Assert.AreEqual(2, pi.SpeedCount);
        Assert.AreEqual(140, pi.SpeedKmh[3]);
        Assert.AreEqual(900, pi.SpeedFromM[1]);
        Assert.AreEqual(80, pi.SpeedKmh[4]);
        Assert.AreEqual(110, pi.SpeedKmh[7]);
    }

    private static bool TryRead(string packets, PiData pi)
    {
        var parser = new PayloadParser();
        Assert.IsTrue(parser.TryReadHeader(Blocks("1/4 7/16 0/1 1/4 " + packets), BlockCount));
        return parser.TryReadPackets(pi);
    }

    private static short[] Blocks(string fields)
    {
        var blocks = new short[BlockCount];
        for (int i = 0; i < BlockCount; i++)
        {
            blocks[i] = 1023;
        }

        int at = 0;
        int value = 0;
        int number = 0;
        for (int i = 0; i < fields.Length; i++)
        {
            if (fields[i] >= '0')
            {
                number = (number * 10) + (fields[i] - '0');
                continue;
            }

            for (int bit = number - 1; fields[i] == ' ' && bit >= 0; bit--, at++)
            {
                blocks[at / 10] ^= (short)((~(value >> bit) & 1) << (9 - (at % 10)));
            }

            value = number;
            number = 0;
        }

        return blocks;
    }
}
