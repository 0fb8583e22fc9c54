using CsCheck;
using Scmt.Lines;
using Scmt.Signalling.Codes;
using Scmt.Tests.Support;
using Scmt.Trackside.Signals;
using static Scmt.Trackside.Signals.SignalState;

namespace Scmt.Tests.Trackside;

/// <summary>IEAT 4 and 10.1: the code and the INFILL in the rails.</summary>
[TestClass]
internal sealed class TrackCodeTests
{
    private static readonly string[] Names =
        ["AC", "75", "120", "120*", "120**", "180", "180*", "270", "270*", "270**"];

    [TestMethod]
    [DataRow(Stop, "270** 270* 270 180 75 AC 270**")]
    [DataRow(Dark, "270** 270* 270 180 75 AC 270**")]
    [DataRow(Diverge30, "270** 270* 270 180 120 AC 270**")]
    [DataRow(Diverge60, "270** 270* 270 180 120 AC 270**")]
    [DataRow(Diverge100, "270** 270* 270 180* 120* AC 270**")]
    [DataRow(GialloGiallo, "270** 270* 270 180 75 270** 270**")]
    [DataRow(RossoGialloGiallo, "270** 270* 270 180 75 AC 270**")]
    [DataRow(RossoGialloGiallo120, "270** 270* 270 180 120 AC 270**")]
    [DataRow(OccupiedTrack, "270** 270* 270 180 75 AC 270**")]
    [DataRow(Permissive, "270** 270* 270 180 75 AC 270**")]
    [DataRow(Avvio, "270** 270* 270 180 75 AC 270**")]
    [DataRow(Prosecuzione, "270** 270* 270 180 75 AC 270**")]
    [DataRow(ProsecuzioneFlashing, "270** 270* 270 180 120 AC 270**")]
    public void CodesRoundTheFifthSignal(SignalState state, string nineCodes)
    {
        foreach (bool nine in (bool[])[true, false])
        {
            var track = new Lineside(Blocks(new CodedZone(new(0, 7000), nine)));
            track.Railway.Signals.Set(4, state);
            Assert.AreEqual(nine ? nineCodes : nineCodes.Replace("*", ""), MidSections(track));
        }
    }

    [TestMethod]
    public void CodesRunDownToAnUncodedStretch() => Assert.AreEqual(
        "270** 270* 270 180 AC 270** 270**",
        MidSections(new Lineside(Blocks(new CodedZone(new(0, 7000), true)) with { Uncoded = [new(4000, 5000)] })));

    [TestMethod]
    [DataRow(5000, "270** 270** 270* 270 180 AC AC")]
    [DataRow(4700, "270** 270** 270* 270 180 AC AC")]
    [DataRow(6900, "270** 270** 270** 270** 270* 270 180")]
    public void CodesRunDownToTheEndOfAZone(int endM, string codes) =>
        Assert.AreEqual(codes, MidSections(new Lineside(Blocks(new CodedZone(new(0, endM), true)))));

    [TestMethod]
    public void NineCodesStepDownToFour() => Assert.AreEqual(
        "270** 270** 270* 270 270 270 270",
        MidSections(new Lineside(Blocks(new(new(0, 3000), true), new(new(3000, 7000), false)))));

    [TestMethod]
    public void WhatASignalShowedWhenPassedDecidesTheCodeBeyond()
    {
        var track = new Lineside(Blocks(new CodedZone(new(0, 7000), false)));
        track.Railway.Signals.Set(0, Stop);
        Assert.AreEqual(TrackCode.C75, track.CodeAt(1000));
        Assert.AreEqual(TrackCode.Absent, track.CodeOnReaching(1000.001));
        track.Railway.Signals.Set(0, Clear);
        Assert.AreEqual(TrackCode.Absent, track.CodeOnReaching(2000));
        Assert.AreEqual(TrackCode.C270, track.CodeOnReaching(2001));
        track.Railway.Signals.Set(1, Stop);
        Assert.AreEqual(TrackCode.C270, track.CodeOnReaching(2002));
    }

    [TestMethod]
    [DataRow(Clear, InfillCode.Clear)]
    [DataRow(Diverge100, InfillCode.Limit60)]
    [DataRow(Diverge60, InfillCode.Limit60)]
    [DataRow(Diverge30, InfillCode.Limit30)]
    [DataRow(Stop, InfillCode.None)]
    [DataRow(Dark, InfillCode.None)]
    [DataRow(RossoGialloGiallo, InfillCode.None)]
    public void InfillCoversItsLengthBeforeTheSignal(SignalState state, InfillCode infill)
    {
        var signal = new Signal("S", 1000) { State = state, InfillM = 500 };
        var track = new Lineside(Lineside.Line(2000, signal) with { Equipped = [new(0, 2000)] });
        InfillCode At(double atM)
        {
            track.CodeOnReaching(atM);
            return track.Railway.Circuits.Infill;
        }

        track.CodeAt(0);
        Assert.AreEqual((InfillCode.None, infill), (At(499.999), At(500)));
        track.Railway.Signals.SetInfillLost(0, true);
        Assert.AreEqual(InfillCode.None, At(600));
        track.Railway.Signals.SetInfillLost(0, false);
        Assert.AreEqual((infill, InfillCode.None), (At(1000), At(1000.001)));
    }

    [TestMethod]
    public void RandomLinesGiveTheCodesOfTheTable() => Gen.Int.Check(300, seed =>
    {
        var random = new Random(seed);
        int[] marks =
            [.. Enumerable.Range(0, 101).OrderBy(_ => random.Next()).Take(4).Order().Select(i => i * 100)];
        bool whole = random.Next(3) == 0;
        LineDescription line = Lineside.Line(10_000) with
        {
            Signals = [.. Enumerable.Range(1, 99).Where(_ => random.Next(8) == 0).Select(i =>
                new Signal($"S{i}", i * 100) { Kind = random.Next(4) == 0 ? SignalKind.Distant : SignalKind.Block })],
            Coded = [new(whole ? new(0, 10_000) : new(marks[0], marks[3]), random.Next(3) > 0)],
            Uncoded = random.Next(2) == 0 ? [new(marks[1], marks[2])] : [],
        };
        var track = new Lineside(line);
        var states = new SignalState[line.Signals.Count];
        int[] mains = [.. Enumerable.Range(0, states.Length).Where(i => line.Signals[i].IsMain)];
        double atM = random.Next(3000) + 0.5;
        bool dead = false;
        track.CodeAt(atM);
        for (double toM = atM; toM < 10_000; atM = toM, toM += random.Next(300))
        {
            if (mains.Length > 0 && random.Next(3) == 0)
            {
                int signal = mains[random.Next(mains.Length)];
                states[signal] = random.Next(3) > 0 ? Clear : (SignalState)random.Next(1, 6);
                track.Railway.Signals.Set(signal, states[signal]);
            }

            foreach (int passed in mains.Where(i => line.Signals[i].AtM > atM && line.Signals[i].AtM < toM))
            {
                dead = states[passed] != Clear;
            }

            var ahead = mains.Select(i => (line.Signals[i].AtM, states[i])).Where(s => s.AtM > toM).ToList();
            string expected = dead ? "AC" : ByTheTable(line, ahead, toM);
            Assert.AreEqual(expected, Names[(int)track.CodeOnReaching(toM)], $"{toM}");
        }
    });

    private static string ByTheTable(LineDescription line, List<(double AtM, SignalState State)> ahead, double atM)
    {
        (Stretch zone, bool nine) = line.Coded[0];
        if (!zone.Contains(atM) || line.Uncoded.Any(gap => gap.Contains(atM)))
        {
            return "AC";
        }

        int first = ahead.FindIndex(signal => signal.State != Clear);
        string code = first is < 0 or > 3 ? "270**" : (ahead[first].State switch
        {
            Diverge100 => "120* 180* 270 270*",
            Diverge30 or Diverge60 => "120 180 270 270*",
            _ => "75 180 270 270*",
        }).Split(' ')[first];
        double endM = line.Uncoded.Select(gap => gap.FromM).Where(fromM => fromM > atM).Append(zone.ToM).Min();
        int sections = ahead.Count(signal => signal.AtM < endM);
        string best = endM == line.LengthM || sections > 2 ? "270**" : "180 270 270*".Split(' ')[sections];
        code = Names.First(name => name == code || name == best);
        return nine ? code : code.TrimEnd('*');
    }

    private static LineDescription Blocks(params CodedZone[] zones) =>
        Lineside.Line(7000, [.. Enumerable.Range(1, 6).Select(i => new Signal($"S{i}", i * 1000))]) with
        {
            Coded = zones,
        };

    private static string MidSections(Lineside track)
    {
        track.CodeAt(0);
        return string.Join(' ', Enumerable.Range(0, 7).Select(i => Names[(int)track.CodeOnReaching(500 + (i * 1000))]));
    }
}
