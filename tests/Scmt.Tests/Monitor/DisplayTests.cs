using Scmt.Bench;
using Scmt.Drivers;
using Scmt.Rig;

namespace Scmt.Tests.Monitor;

[TestClass]
internal sealed class DisplayTests
{
    private readonly RigClock _clock = new();
    private readonly DisplayModel _model;
    private readonly Ili9341 _driver;

    public DisplayTests()
    {
        _model = new DisplayModel(_clock);
        _driver = new Ili9341(_model, _model.DataSelect);
    }

    [TestMethod]
    public void PixelsFillTheWindowRowByRowHighByteFirst()
    {
        Assert.AreEqual(1, Poll(1000));
        _driver.Open(318, 238, 2, 2);
        _driver.Write([0xF8, 0x00, 0x07, 0xE0, 0x00, 0x1F, 0x12, 0x34], 8);
        ushort[] pixels = _model.Capture();
        ushort[] corner = [pixels[^322], pixels[^321], pixels[^2], pixels[^1]];
        CollectionAssert.AreEqual((ushort[])[0xF800, 0x07E0, 0x001F, 0x1234], corner);
        Assert.ThrowsExactly<BenchException>(() => _driver.Write([0, 0], 2));
        Assert.ThrowsExactly<BenchException>(() => _driver.Open(319, 0, 2, 1));
    }

    [TestMethod]
    [DataRow(4, 0x29, "within 5 ms")]
    [DataRow(119, 0x11, "within 120 ms")]
    [DataRow(200, 0x2C, "16-bit")]
    [DataRow(200, 0x77, "unknown command")]
    public void TheModelRefusesAWrongCommandAfterAReset(int afterMs, int command, string cause)
    {
        _model.Write([0x01], 0, 1);
        _clock.RunUntil(afterMs * 1000);
        Assert.Contains(cause, Assert.ThrowsExactly<BenchException>(() => _model.Write([(byte)command], 0, 1)).Message);
    }

    [TestMethod]
    [DataRow(0)]
    [DataRow(1000)]
    public void ADeadDisplayIsNoticedAndRestartedWhenItReturns(int diesAtMs)
    {
        Poll(diesAtMs);
        Assert.IsFalse(_driver.Faulty);
        _model.Dead = true;
        Poll(1000);
        Assert.IsTrue(_driver.Faulty);
        _model.Dead = false;
        Assert.IsGreaterThan(0, Poll(2000));
        Assert.IsFalse(_driver.Faulty);
    }

    /// <summary>How often the driver asked for everything to be drawn afresh.</summary>
    private int Poll(int durationMs) => Enumerable.Range(0, durationMs / 10).Count(_ =>
    {
        _clock.RunUntil(_clock.NowUs + 10_000);
        return _driver.Poll(unchecked(int.MaxValue - 500 + (int)(_clock.NowUs / 1000)));
    });
}
