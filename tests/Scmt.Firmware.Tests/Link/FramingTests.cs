using Scmt.Link;
using Scmt.Link.Framing;
using Scmt.Ports;

namespace Scmt.Firmware.Tests.Link;

[TestClass]
internal sealed class FramingTests
{
    [TestMethod]
    public void TheCrcOfTheNineDigitsIsThePublishedCheckValue()
    {
        byte[] digits = [0x31, 0x32, 0x33, 0x34, 0x35, 0x36, 0x37, 0x38, 0x39];
        Assert.AreEqual(0x0376E6E7, Crc32.Of(digits, 0, 9));
        Assert.AreEqual(0x0376E6E7, Crc32.Of(digits, 4, 5, Crc32.Of(digits, 0, 4)));
    }

    [TestMethod]
    public void TheCrcOfManyBytesIsThatOfOneByteAfterAnother()
    {
        byte[] bytes = new byte[41];
        int crc = Crc32.Initial;
        for (int last = 1; last < bytes.Length; last++)
        {
            bytes[last] = (byte)(last * 151);
            crc = Crc32.Of(bytes, last, 1, crc);
            Assert.AreEqual(crc, Crc32.Of(bytes, 1, last));
        }
    }

    [TestMethod]
    public void FieldsComeBackAndReadingPastThemShows()
    {
        var port = new Loopback();
        var writer = new FrameWriter(port);
        writer.Begin(7);
        writer.Write16(0xFEDC);
        writer.Write32(-123_456_789);
        writer.Send();

        var reader = new FrameReader(port, 40);
        reader.Fill();
        Assert.IsTrue(reader.Next(0));
        Assert.AreEqual(7, reader.Type);
        Assert.AreEqual(0xFEDC, reader.Read16());
        Assert.AreEqual(-123_456_789, reader.Read32());
        Assert.AreEqual(0, reader.Remaining);
        Assert.AreEqual(0, reader.Read8());
        Assert.IsTrue(reader.Remaining < 0);
        Assert.IsFalse(reader.Next(0));
    }

    [TestMethod]
    [DataRow(0)]
    [DataRow(int.MaxValue - 20)]
    public void AFalseHeaderHoldsTheNextFrameUpOnlyForThePatience(int startMs)
    {
        var port = new Loopback();
        port.Write([Frame.Sync, 200, 55], 0, 3);
        var writer = new FrameWriter(port);
        writer.Begin(7);
        writer.Send();

        var reader = new FrameReader(port, 40);
        reader.Fill();
        Assert.IsFalse(reader.Next(startMs));
        Assert.IsFalse(reader.Next(startMs + 39));
        Assert.IsTrue(reader.Next(startMs + 40));
        Assert.AreEqual(7, reader.Type);
    }

    [TestMethod]
    [DataRow(0)]
    [DataRow(int.MaxValue - 20)]
    public void ALateCycleIsNotMadeUpFor(int startMs)
    {
        var timer = new CycleTimer(startMs);
        Assert.IsTrue(timer.TryStart(startMs + 10));
        Assert.IsFalse(timer.TryStart(startMs + 49));
        Assert.IsTrue(timer.TryStart(startMs + 400));
        Assert.IsFalse(timer.TryStart(startMs + 449));
        Assert.IsTrue(timer.TryStart(startMs + 450));
    }

    private sealed class Loopback : ISerialPort
    {
        private readonly byte[] _bytes = new byte[Frame.MaxBytes];
        private int _count;

        public int Read(byte[] buffer, int offset, int count)
        {
            count = _count;
            System.Array.Copy(_bytes, 0, buffer, offset, count);
            _count = 0;
            return count;
        }

        public void Write(byte[] buffer, int offset, int count)
        {
            System.Array.Copy(buffer, offset, _bytes, _count, count);
            _count += count;
        }
    }
}
