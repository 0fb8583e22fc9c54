using System.Buffers.Binary;
using Scmt.Link.Framing;
using Scmt.Link.Storage;
using Scmt.Rig;

namespace Scmt.Tests.Standalone;

/// <summary>A record is known by a number, from which its fields and its body follow. 0 stands for no record.</summary>
[TestClass]
internal sealed class RecordStoreTests
{
    private const int Magic = 0x54455354;
    private const int HeadBytes = 28;
    private const int LongBody = 1100;

    [TestMethod]
    [DataRow(0, LongBody)]
    [DataRow(1, LongBody)]
    [DataRow(2, LongBody)]
    [DataRow(3, 0)]
    public void APowerCutAtAnyByteLeavesTheOldRecord(int old, int bodyBytes)
    {
        int changes = (old == 0 ? 2 : 1) + HeadBytes + bodyBytes;
        for (int cut = 0; cut <= changes; cut++)
        {
            FlashModel flash = FlashWith(old, bodyBytes);
            flash.ChangesUntilPowerCut = cut;
            Assert.AreEqual(cut == changes, Save(flash, old + 1, bodyBytes));
            (flash.Dead, flash.ChangesUntilPowerCut) = (false, null);
            Assert.AreEqual(cut == changes ? old + 1 : old, Loaded(flash), $"cut after {cut}");
            Assert.IsTrue(Save(flash, 9, bodyBytes));
            Assert.AreEqual(9, Loaded(flash));
        }
    }

    [TestMethod]
    public void AFullOrWornFlashIsReportedAndLeavesTheOldRecord()
    {
        const int RecordBytes = HeadBytes + LongBody;
        for (int at = 0; at < RecordBytes; at++)
        {
            FlashModel full = FlashWith(1, LongBody);
            FlashModel worn = FlashWith(1, LongBody);
            (full.CapacityBytes, worn.WornPosition) = (RecordBytes + at, at);
            foreach (FlashModel flash in (FlashModel[])[full, worn])
            {
                Assert.IsFalse(Save(flash, 2, LongBody));
                Assert.AreEqual((1, RecordBytes), (Loaded(flash), flash.UsedBytes));
            }
        }
    }

    [TestMethod]
    public void ADamagedByteBringsBackTheRecordBefore()
    {
        FlashModel flash = FlashWith(2, 40);
        for (int at = 0; at < flash[1].Count; at++)
        {
            flash[1][at] ^= 0x80;
            Assert.AreEqual(1, Loaded(flash));
            flash[0][at] ^= 0x80;
            Assert.AreEqual(0, Loaded(flash));
            flash[0][at] ^= 0x80;
            flash[1][at] ^= 0x80;
            Assert.AreEqual(2, Loaded(flash));
        }
    }

    [TestMethod]
    [DataRow(Magic, 2)]
    [DataRow(Magic + 1, 1)]
    public void AnotherFormatIsNotRead(int magic, int version) =>
        Assert.IsNull(new RecordStore(FlashWith(2, 0), magic, version, 2).Load(new int[2]));

    [TestMethod]
    [DataRow(2)]
    [DataRow(3)]
    public void APowerCutWhileForgettingNeverBringsBackAnOlderRecord(int newest)
    {
        for (int cut = 0; cut <= 2; cut++)
        {
            FlashModel flash = FlashWith(newest, 0);
            RecordStore store = Open(flash);
            flash.ChangesUntilPowerCut = cut;
            store.Forget();
            Assert.AreEqual(cut == 2, Finish(store));
            flash.Dead = false;
            Assert.AreEqual(cut == 2 ? 0 : newest, Loaded(flash));
        }
    }

    [TestMethod]
    public void ARecordThatWasUnreadableAtStartUpDoesNotOutrankANewOne()
    {
        FlashModel flash = FlashWith(4, 0);
        flash.Dead = true;
        RecordStore store = Open(flash);
        flash.Dead = false;
        store.Save([5, -5], null);
        Assert.IsTrue(Finish(store));
        Assert.AreEqual(5, Loaded(flash));
    }

    [TestMethod]
    public void ASaveTakesOverFromOneUnderWayAndEachStepCallsTheFlashOnce()
    {
        for (int steps = 0; steps < 12; steps++)
        {
            FlashModel flash = FlashWith(1, LongBody);
            RecordStore store = Open(flash);
            int calls = 0;
            flash.Called += () => calls++;
            store.Save([2, -2], BodyOf(2, LongBody));
            for (int step = 1; step <= steps && store.Busy; step++)
            {
                store.Step();
                Assert.AreEqual(step, calls);
            }

            store.Save([3, -3], BodyOf(3, LongBody));
            Assert.IsTrue(Finish(store));
            Assert.AreEqual(3, Loaded(flash));
        }
    }

    internal static bool Finish(RecordStore store)
    {
        while (store.Busy)
        {
            store.Step();
        }

        return !store.Failed;
    }

    private static FlashModel FlashWith(int records, int bodyBytes)
    {
        var flash = new FlashModel();
        for (int number = 1; number <= records; number++)
        {
            Assert.IsTrue(Save(flash, number, bodyBytes));
        }

        return flash;
    }

    private static RecordStore Open(FlashModel flash)
    {
        var store = new RecordStore(flash, Magic, 1, 2);
        store.Load(new int[2]);
        return store;
    }

    private static bool Save(FlashModel flash, int number, int bodyBytes)
    {
        RecordStore store = Open(flash);
        store.Save([number, -number], bodyBytes == 0 ? null : BodyOf(number, bodyBytes));
        return Finish(store);
    }

    private static int Loaded(FlashModel flash)
    {
        int[] fields = new int[2];
        byte[]? body = new RecordStore(flash, Magic, 1, 2).Load(fields);
        Assert.AreEqual((fields[0] == 0, -fields[0]), (body is null, fields[1]));
        Assert.IsTrue(body is null or [] || body.SequenceEqual(BodyOf(fields[0], body.Length)));
        return fields[0];
    }

    private static byte[] BodyOf(int number, int bytes)
    {
        byte[] body = new byte[bytes];
        new Random(number).NextBytes(body);
        BinaryPrimitives.WriteInt32BigEndian(body.AsSpan(bytes - 4), Crc32.Of(body, 0, bytes - 4));
        return body;
    }
}
