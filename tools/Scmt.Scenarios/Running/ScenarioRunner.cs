using Scmt.Bench;
using Scmt.Rig;
using Scmt.Rig.Can;
using Scmt.Scenarios.Reports;
using static System.FormattableString;

namespace Scmt.Scenarios.Running;

/// <summary>Runs one scenario on a fresh virtual rig, or on a bench that has been made clean.</summary>
internal static class ScenarioRunner
{
    public const int DefaultSeed = 1;

    public static RunResult Execute(Scenario scenario, RunOptions options, IBench? bench = null)
    {
        int seed = options.Seed ?? scenario.Seed ?? DefaultSeed;
        bench ??= new VirtualRig(seed, options.Link);
        var run = new Run(bench, scenario, options.Album);
        bool shootEveryStep =
            options.Album is { TakesEveryStep: true } && !scenario.Steps.Any(step => step.IsScreenshot);
        run.Ticked += run.Camera.Watch;
        var timeline = new Timeline(run);
        TraceRecorder? trace = null;
        PinRecorder? pins = null;
        string? failure = null;
        int line = scenario.Start.Line;
        try
        {
            Preparation.Prepare(run, seed);
            run.BeginSteps();
            timeline.Start();
            trace = options.Trace ? new TraceRecorder(run, timeline) : null;
            pins = options.Pins && bench is VirtualRig rig ? new PinRecorder(rig) : null;
            foreach (Step step in scenario.Steps)
            {
                line = step.Line;
                timeline.NoteStep(step);
                step.Perform(run);
                if (shootEveryStep)
                {
                    run.Camera.AfterStep(line);
                }
            }
        }
        catch (Exception error) when (error is StepFailure or BenchException)
        {
            line = (error as StepFailure)?.Line ?? line;
            string moment = Invariant($"{run.ElapsedMs / 1000.0:0.00} s, {run.View.World.PositionM:0.0} m");
            failure = Invariant($"{scenario.Path}:{line}: at {moment}: {error.Message}");
        }

        timeline.Observe();
        var result = new RunResult(scenario.Path, scenario.Name)
        {
            Failure = failure,
            SimulatedS = run.ElapsedMs / 1000.0,
            Timeline = timeline.Entries,
            Trace = trace?.Finish() ?? [],
            Pins = pins?.Finish(),
        };
        if (failure is null)
        {
            run.Camera.Finish();
        }
        else if (shootEveryStep)
        {
            run.Camera.ShootFailure(line);
        }

        return result;
    }
}

/// <param name="Seed">Overrides the scenario's own.</param>
/// <param name="Trace">Record speeds and curves.</param>
/// <param name="Pins">Record pin levels.</param>
/// <param name="Album">Where screenshots go.</param>
internal sealed record RunOptions(int? Seed = null, bool Trace = false, bool Pins = false, Album? Album = null)
{
    public LinkKind Link { get; init; }
}

/// <summary>How one scenario file fared.</summary>
internal sealed record RunResult(string Path, string Name)
{
    /// <summary>File, line and cause; null if it passed.</summary>
    public string? Failure { get; init; }

    /// <summary>It could not be run at all.</summary>
    public bool IsBadInput { get; init; }

    public double SimulatedS { get; init; }

    public TimeSpan RealTime { get; init; }

    public IReadOnlyList<TimelineEntry> Timeline { get; init; } = [];

    public IReadOnlyList<TraceRow> Trace { get; init; } = [];

    public PinRecording? Pins { get; init; }
}
