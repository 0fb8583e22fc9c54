using System.Numerics;
using CsCheck;
using Scmt.Bench;
using Scmt.Onboard;
using Scmt.Onboard.Core;
using Scmt.Onboard.Panel;
using Scmt.Onboard.Supervision;
using Scmt.Rig;
using Scmt.Scenarios;
using Scmt.Scenarios.Reading;
using Scmt.Scenarios.Running;
using Scmt.Scenarios.Yaml;
using Scmt.Tests.Support;
using Scmt.Trackside.Host;

namespace Scmt.Tests.Unit;

/// <summary>IEAT 5.2.1, 26.1: several causes of braking at once, among random presses and repairs.</summary>
[TestClass]
internal sealed class CombinedBrakeProperties
{
    private const string CutLink = "fault: {link: cut}";
    private const string RepairLink = "repair: {link: cut}";
    private const string FailTotally = "fault: {onboard: total}";

    private const BrakeCause Provoked =
        BrakeCause.Overspeed | BrakeCause.TripAtSignal | BrakeCause.MissedRic | BrakeCause.IllogicalCode |
        BrakeCause.UnannouncedAc | BrakeCause.LostPi | BrakeCause.Vigilante | BrakeCause.BaliseChannelFault |
        BrakeCause.CodeChannelFault | BrakeCause.SpeedometerFault | BrakeCause.LinkLost | BrakeCause.TotalFailure;

    /// <summary>Each meets a train at its maximum speed, with code 180, shortly before P1 and S2.</summary>
    private static readonly string[] Provocations =
    [
        "speed: 87", "fault: {false-stop: S2}", "code: 75", "code: 120**", "code: AC", "fault: {lose-pi: P1}",
        "assist: [], release: pedal", "fault: {onboard: scmt}", "fault: {onboard: rsc}",
        "fault: {onboard: speedometer}", CutLink, FailTotally,
    ];

    private static readonly string[] Reactions =
    [
        "press: RF", "press: RF", "press: RF", "hold: {RF: 4}", "press: RIC", "press: SR", "press: MAN",
        "press: DATI, press: OK", "hold: {RSC: 1.2}", "hold: {SCMT: 3.2}", "press: pedal", "code: 180", RepairLink,
        "repair: {onboard: scmt}", "repair: {onboard: rsc}", "repair: {onboard: total}", "wait: 5",
        "switch: {banco: off}, switch: {banco: on}",
    ];

    private static readonly Gen<string> Steps = Gen.Select(
        Gen.Shuffle(Provocations),
        Gen.Int[1, 6],
        Gen.Int[0, Reactions.Length - 1].Select(index => Reactions[index]).Array[15, 30],
        Gen.Int[0, 3].Array[36],
        (causes, count, reactions, pausesS) => string.Join(
            ", ", causes.Take(count).Concat(reactions).Zip(pausesS, (step, pauseS) => $"{step}, wait: {pauseS}.1")));

    [TestMethod]
    public void OnlyASteadyRfOrTheInseritoreReleasesTheBrake()
    {
        BrakeCause seenWithOthers = BrakeCause.None;
        int seed = 0;
        Steps.Check(60, steps => seenWithOthers |= Drive(steps, seed++));
        Assert.AreEqual(Provoked, seenWithOthers & Provoked, "every cause must have met another");
    }

    private static BrakeCause Drive(string steps, int seed)
    {
        // However it went, a repaired unit at standstill yields to RF or, if it has failed, to the inseritore.
        string ending = steps.Contains(FailTotally, StringComparison.Ordinal)
            ? "expect: {brake: applied}, switch: {inseritore: off}, expect: {brake: released}"
            : "expect: {brake: released}";
        string text = $$"""
            train: {max-speed: 80}
            start: {at: 50}
            assist: [pedal, ric]
            line:
              length: 9000
              speed: 140
              coded: [{from: 0, to: 9000}]
              pis: [{id: P1, at: 700}]
              signals: [{id: S1, at: 100, kind: departure}, {id: S2, at: 780, kind: home}, {id: S3, at: 4000}]
            steps: [
              code: 180, speed: 80, run-to: 550, assist: [pedal], expect: {mode: scmt+rsc, brakes: 0}, {{steps}},
              {{RepairLink}}, brake: 100, wait-for: {speed: {max: 0} }, wait: 10, press: RF, {{ending}}]
            """;
        Scenario scenario = ScenarioReader.Read(YamlLoader.Parse("causes", text));
        var run = new Run(new VirtualRig(seed), scenario);
        Preparation.Prepare(run, seed);
        run.BeginSteps();
        var witness = new Witness(run);
        foreach (Step step in scenario.Steps)
        {
            witness.Begin(step.Text);
            step.Perform(run);
        }

        return witness.SeenWithOthers;
    }

    /// <summary>Checks every tick against what the steps did and what the train does.</summary>
    private sealed class Witness
    {
        /// <summary>From an input to the status that shows it.</summary>
        private const int AnswerMs = 120;

        private const int LinkBrakeMs = 700;

        private readonly Run _run;
        private CabStatus _before;
        private long _stepAtMs;
        private bool _pressingRf;
        private bool _steadyAtPress;
        private long? _linkCutAtMs;
        private long? _failedAtMs;

        public Witness(Run run)
        {
            (_run, _before) = (run, run.View.Cab);
            run.Ticked += Check;
        }

        public BrakeCause SeenWithOthers { get; private set; }

        public void Begin(string step)
        {
            _stepAtMs = _run.ElapsedMs;
            _pressingRf = step.Contains("RF", StringComparison.Ordinal);
            _steadyAtPress = false;
            _linkCutAtMs = step == CutLink ? _stepAtMs : step == RepairLink ? null : _linkCutAtMs;
            _failedAtMs = step == FailTotally ? _stepAtMs : _failedAtMs;
        }

        private void Check()
        {
            (CabStatus cab, long nowMs) = (_run.View.Cab, _run.ElapsedMs);
            bool steady = cab.StateOf(Lamp.Rf) == LampState.On;
            _steadyAtPress |= _pressingRf && steady && nowMs - _stepAtMs <= AnswerMs;
            if (cab.Mode == Mode.Off)
            {
                return;
            }

            if ((_before.Causes & ~cab.Causes) != 0)
            {
                Require(cab.Causes == BrakeCause.None, "the causes end together");
                Require(_steadyAtPress && _before.StateOf(Lamp.Rf) == LampState.On, "only a steady RF releases");
            }

            if (nowMs - _linkCutAtMs > LinkBrakeMs || nowMs - _failedAtMs > AnswerMs)
            {
                Require(cab.StateOf(Lamp.Rf) == LampState.Flashing, "RF flashes while a fault lasts");
            }

            if (steady && (cab.Causes & ~(BrakeCause.Overspeed | BrakeCause.UnannouncedAc)) != 0)
            {
                Require(_run.View.World.SpeedKmh < 0.5, "these causes need a standstill");
            }

            if (_run.View.IsSettled)
            {
                CheckOutputs(cab, _run.View.World);
            }

            SeenWithOthers |= BitOperations.PopCount((uint)cab.Causes) > 1 ? cab.Causes : BrakeCause.None;
            _before = cab;
        }

        private void CheckOutputs(CabStatus cab, WorldReport world)
        {
            bool braking = cab.Causes != BrakeCause.None;
            Require(world.BrakeApplied == braking, "the relay follows the causes");
            Require((cab.StateOf(Lamp.Rf) != LampState.Off) == braking, "RF is lit while braking");
            Require((cab.Sound == Sound.Continuous) == braking, "the sound is continuous while braking");
            Require(!braking || !world.Has(ReportBits.TractionAllowed), "traction is cut while braking");
        }

        private void Require(bool holds, string rule)
        {
            if (!holds)
            {
                Assert.Fail($"at {_run.ElapsedMs} ms, {rule}: {_before}, then {_run.View.Cab}, {_run.View.World}");
            }
        }
    }
}
