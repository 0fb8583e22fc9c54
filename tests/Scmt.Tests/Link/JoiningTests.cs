using Scmt.Link.Track;

namespace Scmt.Tests.Link;

/// <summary>Races in joining that need no more than a plain UART.</summary>
[TestClass]
internal sealed class JoiningTests : IEdgeListener
{
    private readonly Pipe _toCab = new();
    private readonly Pipe _toTrackside = new();
    private readonly TracksideLinkEnd _trackside;
    private readonly CabLinkEnd _cab;
    private int _nowMs;

    public JoiningTests()
    {
        _trackside = new TracksideLinkEnd(new Duplex(_toTrackside, _toCab));
        _cab = new CabLinkEnd(new Duplex(_toCab, _toTrackside), this);
    }

    [TestMethod]
    public void ARepeatedJoinDoesNotHideABreak()
    {
        StepTrackside(0);
        StepCab();
        _trackside.Receive(_nowMs);
        StepCab();
        _trackside.Send(_nowMs += 50, 0, 0);
        StepCab();
        Assert.IsTrue(_cab.InStep);

        _trackside.Break();
        StepTrackside(20_000);
        StepCab();
        Assert.AreEqual((1, 0), (_cab.Breaks, _cab.WheelPulses));
    }

    [TestMethod]
    public void ACabThatStallsWhileJoiningDoesNotCountAcrossTheGap()
    {
        StepTrackside(0);
        StepCab();
        StepTrackside(0);
        _nowMs += 3000;
        StepTrackside(40_000);
        StepCab();
        Assert.AreEqual((false, 0), (_cab.InStep, _cab.WheelPulses));
    }

    [TestMethod]
    public void ACabDoesNotJoinAnEpochThatHasAlreadyCountedBalises()
    {
        _toCab.Write(Pipe.FrameOf(TrackLink.SensorsMessage, 0, 1, 0, 50, 0, 0, 200, 0, 0));
        _toCab.Write(Pipe.FrameOf(TrackLink.SensorsMessage, 1, 2, 0, 100, 0, 0, 200, 130, 0));
        StepCab();
        Assert.IsFalse(_cab.InStep);
        _toCab.Write(Pipe.FrameOf(TrackLink.SensorsMessage, 2, 3, 0, 150, 0, 0, 200, 0, 0));
        StepCab();
        Assert.IsTrue(_cab.InStep);
    }

    public void OnEdge(bool secondCarrier, bool rising, int timeMs) => Assert.Fail("no edge was sent");

    public void OnEdgesLost() => Assert.Fail("no edge was sent");

    private void StepTrackside(int wheelPulses)
    {
        _trackside.Receive(_nowMs += 50);
        _trackside.Send(_nowMs, wheelPulses, 0);
    }

    private void StepCab() => _cab.Exchange(_nowMs, 500);
}
