using Scmt.Lines;
using Scmt.Signalling.Codes;
using Scmt.Signalling.Payload;
using Scmt.Trackside.Signals;
using static Scmt.Trackside.Signals.Aspect;

namespace Scmt.Tests.Trackside;

[TestClass]
internal sealed class AspectTests
{
    [TestMethod]
    [DataRow(SignalState.Clear, Green, Green, Indication.Clear)]
    [DataRow(SignalState.Stop, Red, Yellow, Indication.Stop)]
    [DataRow(SignalState.Dark, Dark, Yellow, Indication.Stop)]
    [DataRow(SignalState.Diverge30, RedAbove | Green, YellowGreen, Indication.Limit30)]
    [DataRow(SignalState.Diverge60, RedAbove | Green, YellowGreenTogether, Indication.Limit60)]
    [DataRow(SignalState.Diverge100, RedAbove | Green, YellowGreenAlternating, Indication.Limit100)]
    [DataRow(SignalState.GialloGiallo, YellowYellow, Yellow, Indication.Clear)]
    [DataRow(SignalState.RossoGialloGiallo, RedAbove | YellowYellow, YellowGreen, Indication.Limit30)]
    [DataRow(SignalState.RossoGialloGiallo120, RedAbove | YellowYellow, YellowGreen, Indication.Limit30)]
    [DataRow(SignalState.OccupiedTrack, RedAbove | YellowYellow, YellowGreen, Indication.Limit30)]
    [DataRow(SignalState.Permissive, Red, Yellow, Indication.Stop)]
    [DataRow(SignalState.PermissiveFlashing, Red, Yellow, Indication.Stop)]
    [DataRow(SignalState.Avanzamento, Red, Yellow, Indication.Stop)]
    [DataRow(SignalState.AvanzamentoFlashing, Red, Yellow, Indication.Stop)]
    [DataRow(SignalState.Avvio, Red, Yellow, Indication.Stop)]
    [DataRow(SignalState.AvvioFlashing, Red, Yellow, Indication.Stop)]
    [DataRow(SignalState.Prosecuzione, Red, Yellow, Indication.Limit30)]
    [DataRow(SignalState.ProsecuzioneFlashing, Red, Yellow, Indication.Limit30)]
    public void AStateShowsOnItsSignalAndTheOneBefore(SignalState state, Aspect own, Aspect before, Indication told)
    {
        var last = new Signal("C", 4000) { State = state };
        SignalBox plain = Box(new("A", 1000), new("B", 2500), last);
        Assert.AreEqual((Green, before, own), (plain.AspectOf(0), plain.AspectOf(1), plain.AspectOf(2)));
        Assert.AreEqual(told, plain.Warning(1));

        SignalBox distant = Box(new("A", 1000), new("B", 2500) { Kind = SignalKind.Distant }, last);
        Assert.AreEqual((Green, before, own), (distant.AspectOf(0), distant.AspectOf(1), distant.AspectOf(2)));
        Assert.AreEqual(told, distant.Warning(1));
    }

    [TestMethod]
    public void ADivergingSignalAlsoWarnsOfTheNext() => Assert.AreEqual(
        RedAbove | Yellow,
        Box(new("A", 1000) { State = SignalState.Diverge60 }, new("B", 2500) { State = SignalState.Stop }).AspectOf(0));

    [TestMethod]
    [DataRow(899, YellowFlashing, InfillCode.Limit60)]
    [DataRow(900, Green, InfillCode.Clear)]
    public void AStopAtReducedDistanceIsWarnedOfEarlier(int distanceM, Aspect first, InfillCode infill)
    {
        SignalBox box = Box(new("A", 500), new("B", 2000), new("C", 2000 + distanceM) { State = SignalState.Stop });
        Assert.AreEqual((first, Yellow, infill), (box.AspectOf(0), box.AspectOf(1), box.InfillBefore(1)));
    }

    [TestMethod]
    public void ADarkDistantSignalWarnsOfStop()
    {
        SignalBox box = Box(new("A", 1000) { Kind = SignalKind.Distant, State = SignalState.Dark }, new("B", 2500));
        Assert.AreEqual((Dark, Indication.Stop), (box.AspectOf(0), box.Warning(0)));
    }

    [TestMethod]
    public void CrossingLightsTakeNoPartInTheSequence()
    {
        SignalBox box = Box(
            new("A", 1000),
            new("L", 2000) { Kind = SignalKind.CrossingLights },
            new("B", 3000) { State = SignalState.Stop });
        Assert.AreEqual((Yellow, Lit), (box.AspectOf(0), box.AspectOf(1)));
    }

    private static SignalBox Box(params Signal[] signals) => new Lineside(Lineside.Line(5000, signals)).Railway.Signals;
}
