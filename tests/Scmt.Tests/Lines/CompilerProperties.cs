using CsCheck;
using Scmt.Lines;
using Scmt.Lines.Braking;
using Scmt.Signalling.Payload;
using Scmt.Tests.Support;
using Scmt.Tests.Trackside;
using Scmt.Trackside.Line;
using Scmt.Trackside.Signals;
using Scmt.Trackside.Track;

namespace Scmt.Tests.Lines;

/// <summary>Compiles random lines, plays every PI to a receiver, and holds what it says against the line.</summary>
[TestClass]
internal sealed class CompilerProperties
{
    private const int Cases = 200;

    private static readonly (SignalState State, Indication Told)[] States =
    [
        (SignalState.Stop, Indication.Stop),
        (SignalState.Diverge30, Indication.Limit30),
        (SignalState.Diverge60, Indication.Limit60),
        (SignalState.Diverge100, Indication.Limit100),
        (SignalState.Clear, Indication.Clear),
    ];

    [TestMethod]
    public void EveryPiTellsTheLineAhead()
    {
        int refused = 0;
        Gen.Int.Check(Cases, seed =>
        {
            LineDescription line = new RandomLine(seed).Build();
            try
            {
                CheckLine(new Lineside(line), line);
            }
            catch (LineException fault)
            {
                refused++;
                Assert.MatchesRegex("m apart|no room|has room for|too often|must lie beyond", fault.Message);
                Assert.Contains(fault.Id!, fault.Message);
            }
        });
        Assert.IsLessThan(Cases / 8, refused);
    }

    private static void CheckLine(Lineside track, LineDescription line)
    {
        IReadOnlyList<PlacedPi> pis = track.Compiled.Pis;
        foreach (Signal signal in line.Signals.Where(signal => line.Equipped.Any(s => s.Contains(signal.PiM))))
        {
            Assert.ContainsSingle(pi => pi.Id == signal.Id && pi.AtM == signal.PiM && !pi.IsStandby, pis);
        }

        foreach ((int index, PlacedPi pi) in pis.Index())
        {
            Assert.AreEqual(pi.IsStandby, track.Pass(index) is null);
            track.Railway.Balises.SetFault(index, PiFaults.SwitchedOff, false);
            PiData told = track.Pass(index, seed: index)!;
            Assert.AreEqual((pi.Kind, line.Section, (int)pi.AtM), (told.Kind, told.Section, told.ChainageM));
            CheckIndications(track, index);
            if (line.Equipped.FirstOrDefault(s => s.Contains(pi.AtM)) is Stretch stretch && pi.AtM < line.EndM)
            {
                double nextM = CheckLinks(pis, index, Math.Min(stretch.ToM, line.EndM), told);
                CheckSignals(line, pi, stretch, told);
                CheckProfiles(line, pi.AtM, nextM, told);
                CheckSlowdowns(line, pi, stretch, nextM, told);
                Assert.IsTrue(pi.IsStandby || told.EndsStretch == (stretch.ToM < line.EndM && told.LinkCount == 0));
            }
        }
    }

    private static void CheckIndications(Lineside track, int index)
    {
        PlacedPi pi = track.Compiled.Pis[index];
        SignalBox box = track.Railway.Signals;
        bool tellsOwn = pi.Tells.HasFlag(PiTells.Own), tellsNext = pi.Tells.HasFlag(PiTells.Next);
        foreach (var own in tellsOwn ? States : [(SignalState.Clear, Indication.NotTold)])
        {
            foreach (var next in tellsNext ? States : [(SignalState.Clear, Indication.NotTold)])
            {
                if (pi.Signal is int signal)
                {
                    box.Set(signal, own.State);
                    box.Set(tellsNext ? box.NextMain(signal) : signal, tellsNext ? next.State : own.State);
                }

                PiData told = track.Pass(index, seed: (int)own.State + (8 * (int)next.State))!;
                Assert.AreEqual((own.Told, next.Told), (told.Own, told.Next), pi.Id);
            }
        }
    }

    /// <returns>The place of the next PI, or else the end.</returns>
    private static double CheckLinks(IReadOnlyList<PlacedPi> pis, int index, double endM, PiData told)
    {
        double atM = pis[index].AtM;
        var ahead = pis.Index().Skip(index + 1).Where(pi => !pi.Item.IsStandby && pi.Item.AtM <= endM).Take(2).ToList();
        CollectionAssert.AreEqual(
            ahead.ConvertAll(pi => (pi.Index, (int)pi.Item.Kind, (int)(pi.Item.AtM - atM))),
            told.LinkNumber.Zip(told.LinkKind, told.LinkDistanceM).Take(told.LinkCount).ToList());
        double nextM = ahead.Count > 0 ? ahead[0].Item.AtM : endM;
        Assert.IsTrue(pis[index].IsStandby || nextM - atM <= 10_010, $"No PI from {atM} to {nextM}.");
        return nextM;
    }

    private static void CheckSignals(LineDescription line, PlacedPi pi, Stretch stretch, PiData told)
    {
        CollectionAssert.AreEqual(
            line.Signals.Where(s => s.IsMain && s.PiM > pi.AtM && s.PiM <= Math.Min(stretch.ToM, pi.AtM + 32_767))
                .Take(5).Select(s => ((int)Math.Max(Math.Min(s.AtM, s.PiM) - pi.AtM, 0), s.Release10)).ToList(),
            told.SignalDistanceM.Zip(told.SignalRelease10).Take(told.SignalCount).ToList());
        if (told.IsAtStopSignal)
        {
            Signal own = line.Signals[pi.Signal!.Value];
            Assert.AreEqual(Math.Ceiling(own.AtM + own.RouteM - pi.AtM), told.RouteM);
        }
    }

    private static void CheckProfiles(LineDescription line, double atM, double nextM, PiData told)
    {
        double exactM = told.EndsStretch ? 0 : nextM - atM;
        double safeM = Math.Min((told.LinkCount > 0 ? told.LinkDistanceM[told.LinkCount - 1] : 0) + 7999, 32_766);
        safeM = Math.Min(safeM, line.LengthM - atM);
        CheckProfile(
            [(-atM, 0), .. line.Gradients.Select(gradient => (gradient.FromM - atM, gradient.Permille))],
            [.. told.GradientFromM.Zip(told.GradientPermille).Take(told.GradientCount)],
            exactM,
            safeM);
        for (int rank = 0; rank < 4; rank++)
        {
            CheckProfile(
                [.. line.Speeds.Select(speed => (speed.FromM - atM, speed.ByRankKmh[rank]))],
                [.. told.SpeedFromM.Take(told.SpeedCount).Select((fromM, i) => (fromM, told.SpeedKmh[(4 * i) + rank]))],
                exactM,
                safeM);
        }
    }

    /// <summary>Both are steps, so it is enough to look where either changes and a metre on.</summary>
    private static void CheckProfile(
        (double FromM, int Value)[] real, (int FromM, int Value)[] told, double exactM, double safeM)
    {
        foreach (double placeM in real.Select(step => step.FromM).Concat(told.Select(step => (double)step.FromM))
            .SelectMany(fromM => (double[])[fromM, fromM + 1]).Where(placeM => placeM >= 0 && placeM < safeM))
        {
            int realValue = real.Last(step => step.FromM <= placeM).Value;
            int toldValue = told.Last(step => step.FromM <= placeM).Value;
            Assert.IsLessThanOrEqualTo(realValue, toldValue, $"{placeM} m ahead");
            double metre = Math.Floor(placeM);
            if (metre + 1 <= exactM && !real.Any(step => step.FromM > metre && step.FromM < metre + 1))
            {
                Assert.AreEqual(realValue, toldValue, $"{placeM} m ahead");
            }
        }
    }

    /// <summary>If a train at line speed would have to brake before the next PI, this one has told it.</summary>
    private static void CheckSlowdowns(LineDescription line, PlacedPi pi, Stretch stretch, double nextM, PiData told)
    {
        foreach ((string id, (double fromM, double toM), int speedKmh) in line.Slowdowns)
        {
            if (toM <= pi.AtM || fromM >= stretch.ToM || told.EndsStretch)
            {
                continue;
            }

            // What holds all the way from the next PI: the lowest top speed, and the most helpful gradient.
            double brakesFromM = Math.Min(nextM, fromM);
            int lineKmh = line.SpeedsOver(brakesFromM, fromM).Min(speed => speed.ByRankKmh.Max());
            int permille = line.Gradients.Where(g => g.FromM > brakesFromM && g.FromM < fromM)
                .Select(g => g.Permille).Append(line.GradientAt(brakesFromM)).Max();
            double brakingM = lineKmh <= speedKmh
                ? 0
                : BenchBraking.InterventionDistanceM(45, true, lineKmh, speedKmh, permille);
            bool active = line.Signals.Any(
                signal => signal.Kind <= SignalKind.Departure && signal.PiM >= stretch.FromM && signal.PiM <= pi.AtM);
            if (active && fromM - nextM < Math.Clamp(brakingM, 300, 10_000))
            {
                Assert.Contains(
                    ((int)Math.Max(fromM - pi.AtM, 0), (int)Math.Min(Math.Ceiling(toM - pi.AtM), 32_767), speedKmh),
                    told.RestrictionFromM.Zip(told.RestrictionToM, told.RestrictionKmh).Take(told.RestrictionCount),
                    $"{id} at {pi.Id}");
            }
        }
    }
}
