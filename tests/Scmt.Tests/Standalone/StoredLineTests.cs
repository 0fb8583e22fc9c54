using Scmt.Bench;
using Scmt.Link.Framing;
using Scmt.Link.Host;
using Scmt.Link.Storage;
using Scmt.Onboard.Settings;
using Scmt.Rig;
using Scmt.Tests.Link;
using Scmt.Tests.Rig;
using Scmt.Trackside;
using Scmt.Trackside.Host;
using Scmt.Trackside.Signals;
using Scmt.Trackside.Standalone;

namespace Scmt.Tests.Standalone;

[TestClass]
internal sealed class StoredLineTests
{
    [TestMethod]
    public void AStoredLineAndItsTrainOutlastARestartUntilForgotten()
    {
        var rig = new VirtualRig(1);
        var train = new TrainData();
        Assert.IsTrue(train.TrySet(TrainItem.BrakeG, 1) && train.TrySet(TrainItem.RealLengthM, 500));
        rig.Load(Driver.Line, 5000);
        Assert.AreEqual(0, rig.TracksideFlash.UsedBytes, "a scenario's upload leaves the flash alone");

        rig.Trackside.PlaceTrain(3000, train, 7);
        rig.Trackside.SetSignal(1, SignalState.Clear);
        rig.Trackside.StoreLine();
        rig.Until(() => rig.Trackside.IsIdle, 10_000);
        AssertStartsWith(rig, Driver.Line.Image, 3000);
        CollectionAssert.AreEqual((int[])[3_000_000, 135, 1, 400, 500, 7], rig.World().Start);
        Assert.AreEqual(SignalState.Stop, rig.World().Railway.Signals.StateOf(1));

        rig.Trackside.Hello();
        rig.Trackside.ForgetStoredLine();
        rig.Until(() => rig.Trackside.IsIdle, 10_000);
        AssertStartsWith(rig, DemonstrationLine.Image, 50);
    }

    [TestMethod]
    [DataRow(0)]
    [DataRow(20)]
    [DataRow(45)]
    [DataRow(700)]
    public void APowerCutLeavesTheOldLine(int changes)
    {
        VirtualRig rig = StoringASecondLine();
        rig.TracksideFlash.ChangesUntilPowerCut = changes;
        rig.Until(() => rig.TracksideFlash.Dead, 10_000);
        rig.TracksideFlash.Dead = false;
        AssertStartsWith(rig, Driver.Line.Image, 5000);
        Assert.Contains("trackside board", Assert.Throws<BenchException>(() => rig.Run(4000)).Message);
    }

    [TestMethod]
    public void AFullFlashIsNamedAndLeavesTheOldLine()
    {
        VirtualRig rig = StoringASecondLine();
        rig.TracksideFlash.CapacityBytes = rig.TracksideFlash.UsedBytes + 2000;
        Assert.Contains("flash is full or has failed", Assert.Throws<BenchException>(rig.Finish).Message);
        AssertStartsWith(rig, Driver.Line.Image, 5000);
    }

    [TestMethod]
    public void ALineWithoutATrainIsNotStored()
    {
        var rig = new VirtualRig(1);
        rig.Trackside.Hello();
        rig.Trackside.Upload(Driver.Line.Image);
        rig.Trackside.StoreLine();
        Assert.Contains("StoreLine: Refused", Assert.Throws<BenchException>(rig.Finish).Message);
    }

    [TestMethod]
    [DataRow(true, 20_000_001)]
    [DataRow(false, 0)]
    public void AWholeRecordThatCannotBeUsedMeansTheDemonstration(bool validImage, int positionMm)
    {
        var rig = new VirtualRig(1);
        var store = new RecordStore(rig.TracksideFlash, LineStore.Magic, LineStore.Version, World.StartFields);
        store.Save([positionMm, 135, 0, 400, 200, 0], validImage ? Driver.Line.Image : [0xFF, 0xFF, 0xFF, 0xFF]);
        Assert.IsTrue(RecordStoreTests.Finish(store));
        AssertStartsWith(rig, DemonstrationLine.Image, 50);
    }

    [TestMethod]
    public void AnUploadThatDoesNotFitInMemoryIsRefused()
    {
        var fromHost = new Pipe();
        fromHost.Write(Pipe.FrameOf((byte)TracksideCommand.BeginLine, 0, 0x40, 0, 0));
        var command = new FrameReader(fromHost, 0);
        command.Fill();
        Assert.IsTrue(command.Next(0));
        var upload = new UploadWithoutMemory();
        Assert.AreEqual((HostResult.OutOfMemory, HostResult.Refused), (upload.Begin(command), upload.Commit()));
    }

    private static VirtualRig StoringASecondLine()
    {
        var rig = new VirtualRig(2);
        rig.Load(Driver.Line, 5000);
        rig.Trackside.StoreLine();
        rig.Finish();
        rig.Trackside.Upload(DemonstrationLine.Image);
        rig.Trackside.PlaceTrain(1000, new TrainData(), 0);
        rig.Finish();
        rig.Trackside.StoreLine();
        return rig;
    }

    private static void AssertStartsWith(VirtualRig rig, byte[] image, double atM)
    {
        rig.Restart(rig.TracksideProcessor);
        CollectionAssert.AreEqual(image, rig.World().Railway.Image.Bytes);
        Assert.AreEqual((true, atM), (rig.World().Placed, rig.AtM()));
    }

    private sealed class UploadWithoutMemory() : LineUpload(new World(new Pipe()))
    {
        protected override byte[] NewBuffer(int size) => throw new InsufficientMemoryException();
    }
}
