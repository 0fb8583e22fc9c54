using System.Globalization;
using CsCheck;
using Scmt.Signalling.Codes;
using Scmt.Tests.Support;
using Signal = (Scmt.Signalling.Codes.TrackCode Code, Scmt.Signalling.Codes.InfillCode Infill);

namespace Scmt.Tests.Codes;

/// <summary>IEAT 2. SCMT_CAMPAIGN multiplies the number of cases; each property prints its worst times.</summary>
[TestClass]
internal sealed class CodeDecoderProperties
{
    private const int LimitMs = 2800;

    /// <summary>Keying that is nearly right first passes for jitter, and then for a restart of the same code.</summary>
    private const int NearRateLimitMs = 3100;
    private const int WrongDutyLimitMs = 4500;
    private const int ChangeMs = 6000;
    private const int EndMs = 14_000;
    private const int OnsetMs = 4000;

    private static readonly int Scale =
        int.Parse(Environment.GetEnvironmentVariable("SCMT_CAMPAIGN") ?? "1", CultureInfo.InvariantCulture);

    /// <summary>AC and the nine codes, and each INFILL wherever the second carrier is free for it.</summary>
    private static readonly Signal[] Signals =
    [
        .. from code in Enum.GetValues<TrackCode>()
           from infill in Enum.GetValues<InfillCode>()
           where infill == InfillCode.None || KeyedTrack.Plan.SecondPerMinute(code, InfillCode.None) == 0
           select (code, infill),
    ];

    private readonly SortedDictionary<string, int> _worstMs = [];
    private int _onsetMisreads;

    [TestCleanup]
    public void PrintWorstTimes()
    {
        foreach ((string what, int timeMs) in _worstMs)
        {
            Console.WriteLine($"{what}: {timeMs} ms");
        }
    }

    [TestMethod]
    public void EveryCleanChangeIsShownInTimeWithNothingInBetween() => Check(20, random =>
    {
        foreach ((Signal before, Signal after) in Signals.SelectMany(a => Signals.Select(b => (a, b))))
        {
            var track = new KeyedTrack(random);
            track.Change(Carrier.Base, BaseRate(before), BaseRate(after), ChangeMs, EndMs);
            track.Change(Carrier.Second, SecondRate(before), SecondRate(after), ChangeMs, EndMs);
            List<Reading> readings = track.Play(EndMs);
            string story = $"{before} to {after}: {string.Join(", ", readings)}";
            int codeMs = TimeOfChange(readings, r => r.Code, before.Code, after.Code, story);
            int infillMs = TimeOfChange(readings, r => r.Infill, before.Infill, after.Infill, story);
            Note($"to {after.Code}", codeMs, LimitMs, story);
            Note($"to INFILL {after.Infill}", infillMs, LimitMs, story);
            if (before == (TrackCode.C270, InfillCode.None) && after == (TrackCode.C180, InfillCode.None))
            {
                Note("270 to 180", codeMs, 1800, story);
            }

            if (codeMs > 0 && after.Code == TrackCode.Absent)
            {
                CheckAbsence(ChangeMs + codeMs - track.LastEdgeMs(Carrier.Base), story);
            }

            if (infillMs > 0 && SecondRate(after) == 0)
            {
                CheckAbsence(ChangeMs + infillMs - track.LastEdgeMs(Carrier.Second), story);
            }
        }
    });

    [TestMethod]
    public void ASteadyCodeIsHeld() => Check(10, random => CheckHeld(random, 600_000, _ => { }));

    [TestMethod]
    public void OneGapInTheLinkChangesNothing() => Check(200, random => CheckHeld(random, EndMs, track =>
    {
        int fromMs = ChangeMs + random.Next(50);
        track.Gap = (fromMs, fromMs + Math.Min(500, random.Next(1000)));
    }));

    [TestMethod]
    public void OneSpikeChangesNothing() => Check(200, random => CheckHeld(random, EndMs, track =>
        track.AddSpike((Carrier)random.Next(2), ChangeMs, random.Next(1, 30))));

    [TestMethod]
    [DataRow(0, 7)]
    [DataRow(10, 9)]
    public void ARateOutsideTheToleranceIsNeverShown(int jitterMs, int offPercent) => Check(1500, random =>
    {
        var carrier = (Carrier)random.Next(2);
        int[] rates = carrier == Carrier.Base ? [75, 120, 180, 270] : [75, 120, 180, 220, 270];
        double perMinute;
        do
        {
            perMinute = random.Next(2) == 0 ? random.Next(20, 600) :
                rates[random.Next(rates.Length)] * (100 + (random.Next(2) == 0 ? offPercent : -offPercent)) / 100.0;
        }
        while (rates.Any(rate => Math.Abs((perMinute / rate) - 1) * 100 < offPercent - 0.001));

        CheckRefused(random, jitterMs, carrier, perMinute, 0.35 + (0.3 * random.NextDouble()));
    });

    [TestMethod]
    [DataRow(0, 30)]
    [DataRow(10, 22)]
    public void ADutyOutsideTheToleranceIsNeverShown(int jitterMs, int dutyPercent) => Check(1500, random =>
    {
        int[] rates = [75, 120, 180, 270];
        double perMinute = rates[random.Next(rates.Length)] * (0.95 + (0.1 * random.NextDouble()));
        double duty = Math.Min(dutyPercent, random.Next(5, 60)) / 100.0;
        CheckRefused(random, jitterMs, (Carrier)random.Next(2), perMinute, random.Next(2) == 0 ? duty : 1 - duty);
    });

    [TestMethod]
    [DataRow(69, 75)]
    [DataRow(81, 75)]
    [DataRow(111, 120)]
    [DataRow(129, 120)]
    [DataRow(167, 180)]
    [DataRow(193, 180)]
    [DataRow(250, 270)]
    [DataRow(290, 270)]
    public void TheRateNextToACodeEndsIt(int perMinute, int codePerMinute) => Check(300, random =>
    {
        var track = new KeyedTrack(random, jitterMs: 0);
        track.Key(Carrier.Base, codePerMinute, 0.5, 0, ChangeMs);
        track.Key(Carrier.Base, perMinute, 0.5, ChangeMs, EndMs);
        CheckEnded(track, "AC after the rate next to the code", NearRateLimitMs);
    });

    [TestMethod]
    public void PulsesThatFitNoCodeEndIt() => Check(3000, random =>
    {
        int[] codes = [75, 120, 180, 270];
        int[] others = [25, 40, 55, 100, 150, 225, 330];
        var track = new KeyedTrack(random, jitterMs: 0);
        track.Key(Carrier.Base, codes[random.Next(codes.Length)], 0, ChangeMs);
        bool badDuty = random.Next(2) == 0;
        int perMinute = badDuty ? codes[random.Next(codes.Length)] : others[random.Next(others.Length)];
        track.Key(Carrier.Base, perMinute, badDuty ? 0.3 + (0.4 * random.Next(2)) : 0.5, ChangeMs, EndMs);
        string fault = badDuty ? "duty" : "rate";
        CheckEnded(track, $"AC after a wrong {fault}", badDuty ? WrongDutyLimitMs : NearRateLimitMs);
    });

    /// <summary>Each case is 6 minutes of noise, on either carrier or both, over any code or none.</summary>
    [TestMethod]
    public void NoiseNeverImprovesWhatIsShown() => Check(300, random =>
    {
        const int NoiseEndMs = ChangeMs + 360_000;
        Signal sent = random.Next(3) == 0 ? default : Signals[random.Next(Signals.Length)];
        KeyedTrack track = Steady(random, sent, NoiseEndMs);
        int carriers = random.Next(1, 4);
        foreach (Carrier carrier in Enum.GetValues<Carrier>().Where(c => (carriers & (1 << (int)c)) != 0))
        {
            track.AddNoise(carrier, ChangeMs, NoiseEndMs);
        }

        Reading[] better = [.. track.Play(NoiseEndMs).Where(r => r.Code > sent.Code || r.Infill > sent.Infill)];
        if (better.Length > 0)
        {
            Assert.IsTrue(better[^1].TimeMs < ChangeMs + OnsetMs, $"{sent}: {string.Join(", ", better)}");
            CountOnsetMisread();
        }
    });

    [TestMethod]
    public void NoiseOnTheSecondCarrierLeavesThePlainCode() => Check(2000, random =>
    {
        TrackCode[] plain = [TrackCode.C75, TrackCode.C120, TrackCode.C180, TrackCode.C270];
        TrackCode before = plain[random.Next(plain.Length)];
        TrackCode after = plain[random.Next(plain.Length)];
        var track = new KeyedTrack(random);
        track.Change(Carrier.Base, CodePlan.BasePerMinute(before), CodePlan.BasePerMinute(after), ChangeMs, EndMs);
        track.AddNoise(Carrier.Second, 0, EndMs);
        List<Reading> readings = track.Play(EndMs);
        if (readings.Any(r => r.TimeMs < OnsetMs && r.Code > before))
        {
            CountOnsetMisread();
            return;
        }

        string story = $"{before} to {after}: {string.Join(", ", readings)}";
        Note("beside noise", TimeOfChange(readings, r => r.Code, before, after, story), LimitMs, story);
    });

    private static void Check(int cases, Action<Random> property) =>
        Gen.Int.Uniform.Check(cases * Scale, seed => property(new Random(seed)));

    private static int BaseRate(Signal signal) => CodePlan.BasePerMinute(signal.Code);

    private static int SecondRate(Signal signal) => KeyedTrack.Plan.SecondPerMinute(signal.Code, signal.Infill);

    private static KeyedTrack Steady(Random random, Signal signal, int toMs)
    {
        var track = new KeyedTrack(random);
        track.Key(Carrier.Base, BaseRate(signal), 0, toMs);
        track.Key(Carrier.Second, SecondRate(signal), 0, toMs);
        return track;
    }

    /// <summary>Checks that only the two values were shown, and times the change.</summary>
    private static int TimeOfChange<T>(List<Reading> readings, Func<Reading, T> value, T before, T after, string story)
        where T : struct, Enum
    {
        Reading[] changes =
            [.. readings.Where((r, i) => !value(r).Equals(i == 0 ? default(T) : value(readings[i - 1])))];
        List<T> expected = before.Equals(default(T)) ? [] : [before];
        Assert.IsTrue(expected.Count == 0 || (changes.Length > 0 && changes[0].TimeMs <= LimitMs), story);
        if (!after.Equals(before))
        {
            expected.Add(after);
        }

        Assert.IsTrue(expected.SequenceEqual(changes.Select(value)), story);
        return after.Equals(before) ? 0 : changes[^1].TimeMs - ChangeMs;
    }

    private static void CheckHeld(Random random, int toMs, Action<KeyedTrack> disturb)
    {
        foreach (Signal signal in Signals)
        {
            KeyedTrack track = Steady(random, signal, toMs);
            disturb(track);
            List<Reading> readings = track.Play(toMs);
            Reading last = readings.LastOrDefault();
            Assert.IsTrue(
                (last.Code, last.Infill) == signal && last.TimeMs <= LimitMs,
                $"{signal}: {string.Join(", ", readings)}");
        }
    }

    /// <summary>A wrong second carrier is tried beside 270, which takes either star.</summary>
    private static void CheckRefused(Random random, int jitterMs, Carrier carrier, double perMinute, double duty)
    {
        var track = new KeyedTrack(random, jitterMs);
        track.Key(carrier, perMinute, duty, 0, 30_000);
        TrackCode[] expected = carrier == Carrier.Base ? [] : [TrackCode.C270];
        if (carrier == Carrier.Second)
        {
            track.Key(Carrier.Base, 270, 0, 30_000);
        }

        List<Reading> readings = track.Play(30_000);
        Assert.IsTrue(
            readings.Select(r => r.Code).SequenceEqual(expected) && readings.All(r => r.Infill == InfillCode.None),
            $"{carrier} at {perMinute}, duty {duty}: {string.Join(", ", readings)}");
    }

    /// <summary>Only six edges at 75 fit into 3 s, so the first six of a noise can be that keying by chance.</summary>
    private void CountOnsetMisread()
    {
        Console.WriteLine($"Noise began like a code: {++_onsetMisreads}");
        Assert.IsLessThanOrEqualTo(Scale / 10, _onsetMisreads);
    }

    private void CheckEnded(KeyedTrack track, string what, int limitMs)
    {
        List<Reading> readings = track.Play(EndMs);
        string story = string.Join(", ", readings);
        Assert.IsTrue(readings is [_, { Code: TrackCode.Absent }], story);
        Note(what, readings[1].TimeMs - ChangeMs, limitMs, story);
    }

    private void CheckAbsence(double silenceMs, string story)
    {
        Assert.IsGreaterThanOrEqualTo(1000, silenceMs, story);
        Note("absence after the last edge", (int)silenceMs, 1800, story);
    }

    private void Note(string what, int timeMs, int limitMs, string story)
    {
        Assert.IsTrue(timeMs >= 0 && timeMs <= limitMs, $"{what} took {timeMs} ms. {story}");
        _worstMs[what] = Math.Max(timeMs, _worstMs.GetValueOrDefault(what));
    }
}
