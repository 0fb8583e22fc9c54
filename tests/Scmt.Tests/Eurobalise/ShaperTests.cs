using Scmt.Lines.Eurobalise;

namespace Scmt.Tests.Eurobalise;

[TestClass]
internal sealed class ShaperTests
{
    [TestMethod]
    [DataRow(210)]
    [DataRow(830)]
    public void TheFastSearchFindsWhatTryingEveryCandidateFinds(int bitCount)
    {
        byte[] user = Air.UserBits(bitCount, seed: 3);
        byte[] expected = Enumerable.Range(0, 1 << 22)
            .Select(choice => TelegramShaper.Shape(user, choice >> 10, choice & 1023))
            .First(candidate => ShapingChecker.Check(candidate) == ShapingFaults.None);
        CollectionAssert.AreEqual(expected, TelegramShaper.Shape(user));
    }

    [TestMethod]
    public void ThreadsDoNotDisturbEachOther()
    {
        byte[][] users = [.. Enumerable.Range(0, 200).Select(seed => Air.UserBits(seed % 2 == 0 ? 210 : 830, seed))];
        CollectionAssert.AreEqual(users.Select(Hex).ToArray(), users.AsParallel().AsOrdered().Select(Hex).ToArray());

        static string Hex(byte[] user) => Convert.ToHexString(TelegramShaper.Shape(user));
    }

    [TestMethod]
    public void AnInvertedTelegramMayNotBeTransmitted()
    {
        byte[] inverted = [.. TelegramShaper.Shape(new byte[27]).Select(value => (byte)~value)];
        Assert.AreEqual(ShapingFaults.ControlBits, ShapingChecker.Check(inverted));
    }

    [TestMethod]
    public void BadArgumentsAreRefused()
    {
        Assert.ThrowsExactly<ArgumentException>(() => TelegramShaper.Shape(new byte[28]));
        Assert.ThrowsExactly<ArgumentException>(() => ShapingChecker.Check(new byte[27]));
        Assert.ThrowsExactly<ArgumentOutOfRangeException>(() => TelegramShaper.Shape(new byte[27], 4096, 0));
        Assert.ThrowsExactly<ArgumentOutOfRangeException>(() => TelegramShaper.Shape(new byte[27], 0, 1024));
    }
}
