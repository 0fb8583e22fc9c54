using CsCheck;
using Scmt.Tests.Support;

namespace Scmt.Tests.Link;

/// <summary><see cref="LinkRun"/> checks balises, pulses, time and edges in every cycle of these runs.</summary>
[TestClass]
internal sealed class LinkProperties
{
    [TestMethod]
    public void MildMishapsLoseNothingWhileEveryCounterAndClockWraps() => Gen.Int.Check(10, seed =>
    {
        var run = new LinkRun(seed, 512);
        Settle(run);
        run.SetMishaps(0.005, 0.005);
        Steps(run, 4000, 0.06);
        Settle(run);
        Assert.AreEqual(0, run.Cab.Breaks);
        Assert.IsGreaterThan(256, run.BalisesDelivered);
    });

    [TestMethod]
    public void WhateverHappensItIsExactOrBreaksAndThenComesBack()
    {
        (int breaks, int balises, int edgeLosses) = (0, 0, 0);
        Gen<double> mishaps = AnyOf(0, 0.02, 0.1, 0.3);
        Gen.Select(Gen.Int, mishaps, mishaps, AnyOf(256, 512), AnyOf(30, 400)).Check(1000, input =>
        {
            (int seed, double toCab, double toTrackside, int bufferBytes, int odds) = input;
            var random = new Random(seed ^ 1);
            var run = new LinkRun(seed, bufferBytes);
            Action[] upsets =
            [
                () => run.RestartCab(),
                () => run.RestartTrackside(),
                run.PlaceTrainElsewhere,
                () => run.StallCab(random.Next(1, 60)),
            ];
            run.SetMishaps(toCab, toTrackside);
            for (int cycle = 0; cycle < 400; cycle++)
            {
                upsets.ElementAtOrDefault(random.Next(odds))?.Invoke();
                run.Step(0.08);
            }

            Settle(run);
            (breaks, balises, edgeLosses) =
                (breaks + run.Cab.Breaks, balises + run.BalisesDelivered, edgeLosses + run.EdgeLosses);
        });
        Assert.IsTrue(
            breaks > 500 && balises > 5000 && edgeLosses > 100, $"too tame: {breaks}, {balises}, {edgeLosses}");
    }

    [TestMethod]
    [DataRow(1.0, 0.0, true, DisplayName = "nothing reaches the cab")]
    [DataRow(0.0, 1.0, true, DisplayName = "no acknowledgement returns")]
    [DataRow(0.0, 0.0, false, DisplayName = "the cab takes no balise from its queue")]
    public void ALinkThatCannotDeliverBreaks(double toCab, double toTrackside, bool takeBalises)
    {
        var run = new LinkRun(1, 512);
        Settle(run);
        run.SetMishaps(toCab, toTrackside);
        for (int cycle = 0; cycle < 60; cycle++)
        {
            run.Step(0.5, takeBalises);
        }

        Assert.IsGreaterThan(0, run.Cab.Breaks);
        Settle(run);
    }

    private static Gen<T> AnyOf<T>(params T[] values) => Gen.Int[0, values.Length - 1].Select(i => values[i]);

    private static void Settle(LinkRun run)
    {
        run.SetMishaps(0, 0);
        Steps(run, 40, 0);
        Assert.IsTrue(run.Cab.InStep, "not back in step after 2 s");
        Assert.AreEqual(0, run.BalisesAwaited);
    }

    private static void Steps(LinkRun run, int cycles, double baliseChance)
    {
        for (int cycle = 0; cycle < cycles; cycle++)
        {
            run.Step(baliseChance);
        }
    }
}
