using Scmt.Lines;
using Scmt.Signalling.Codes;
using Scmt.Trackside.Signals;
using Scmt.Trackside.Track;

namespace Scmt.Tests.Trackside;

/// <summary>IEAT 2: the carriers as they reach the cab over the link.</summary>
[TestClass]
internal sealed class KeyingTests
{
    [TestMethod]
    [DataRow(TrackCode.C75, 75, 0)]
    [DataRow(TrackCode.C120, 120, 0)]
    [DataRow(TrackCode.C120Star, 120, 75)]
    [DataRow(TrackCode.C120DoubleStar, 120, 120)]
    [DataRow(TrackCode.C180, 180, 0)]
    [DataRow(TrackCode.C180Star, 180, 75)]
    [DataRow(TrackCode.C270, 270, 0)]
    [DataRow(TrackCode.C270Star, 270, 75)]
    [DataRow(TrackCode.C270DoubleStar, 270, 120)]
    public void ACodeIsKeyedAtItsRatesAndReadBack(TrackCode code, int basePerMinute, int secondPerMinute)
    {
        var track = new Lineside(Lineside.Line(1000));
        track.World.Codes.Force(CodeSource.Forced, code, 0, 0);
        track.Run(60_000);
        AssertKeyed(track, second: false, basePerMinute, 0.5);
        AssertKeyed(track, second: true, secondPerMinute, 0.5);
        Assert.AreEqual(code, track.Decoder.Code);
    }

    [TestMethod]
    public void TheBaseCarrierCanBeKeyedFreely()
    {
        var track = new Lineside(Lineside.Line(1000));
        track.World.Codes.Force(CodeSource.Free, TrackCode.Absent, 1000, 300);
        track.Run(60_000);
        AssertKeyed(track, second: false, 100, 0.3);
        AssertKeyed(track, second: true, 0, 0);
    }

    [TestMethod]
    public void EveryChangeIsReadWithinThreeSecondsWithNoThirdCodeBetween()
    {
        var track = new Lineside(Lineside.Line(1000));
        foreach (var (from, to, phaseMs) in
            from a in Enum.GetValues<TrackCode>()
            from b in Enum.GetValues<TrackCode>()
            from phase in Enumerable.Range(0, 16)
            select (a, b, phase * Lineside.CycleMs))
        {
            track.World.Codes.Force(CodeSource.Forced, from, 0, 0);
            track.Run(4000 + phaseMs);
            track.World.Codes.Force(CodeSource.Forced, to, 0, 0);
            for (int ms = 0; ms < 3000; ms += Lineside.CycleMs)
            {
                track.Run(Lineside.CycleMs);
                TrackCode shown = track.Decoder.Code;
                Assert.IsTrue(shown == from || shown == to, $"{shown} between {from} and {to}, phase {phaseMs}");
            }

            Assert.AreEqual(to, track.Decoder.Code, $"from {from}, phase {phaseMs}");
        }
    }

    [TestMethod]
    [DataRow(SignalState.Clear, InfillCode.Clear)]
    [DataRow(SignalState.Diverge60, InfillCode.Limit60)]
    [DataRow(SignalState.Diverge30, InfillCode.Limit30)]
    public void InfillIsKeyedOnTheSecondCarrierAlone(SignalState state, InfillCode infill)
    {
        var signal = new Signal("S", 400) { State = state, InfillM = 500 };
        var track = new Lineside(Lineside.Line(1000, signal) with { Equipped = [new(0, 1000)] });
        track.World.TrainPlaced(1);
        track.Run(4000);
        Assert.AreEqual(infill, track.Decoder.Infill);
        AssertKeyed(track, second: false, 0, 0);
    }

    private static void AssertKeyed(Lineside track, bool second, int perMinute, double duty)
    {
        var edges = track.Edges.FindAll(edge => edge.Second == second);
        Assert.AreEqual(2.0 * perMinute, edges.Count, perMinute == 0 ? 0 : 1);
        foreach (var (edge, next) in edges.Zip(edges.Skip(1)))
        {
            Assert.AreNotEqual(edge.Rising, next.Rising);
            Assert.AreEqual(60_000.0 / perMinute * (edge.Rising ? duty : 1 - duty), next.TimeMs - edge.TimeMs, 1.0);
        }
    }
}
