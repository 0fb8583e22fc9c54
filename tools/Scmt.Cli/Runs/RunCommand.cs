using System.CommandLine;
using Scmt.Cli.Boards;
using Scmt.Rig.Can;
using Scmt.Scenarios.Running;

namespace Scmt.Cli.Runs;

/// <summary>The arguments and options of <c>scmt run</c>.</summary>
internal static class RunCommand
{
    public static Command Create(Terminal terminal)
    {
        var paths = new Argument<string[]>("PATH")
        {
            Description = "Scenario files, or folders to run every scenario under.",
            Arity = ArgumentArity.OneOrMore,
        };
        paths.Validators.Add(Usage.RefuseUnknownOptions);
        Option<string> junit = FileOption("--junit", "Write the results as JUnit XML.");
        Option<string> trace = FileOption("--trace", "Write time, position, speed, curves and events as CSV.");
        Option<string> vcd = FileOption("--vcd", "Write the cab's pin levels for a waveform viewer.");
        var screenshots = new Option<string>("--screenshots")
        {
            Description =
                "Where screenshot steps save. A scenario with none saves the monitor after each step that changes it.",
            HelpName = "FOLDER",
        };
        screenshots.Validators.Add(result =>
        {
            if (result.Tokens.Any(token => string.IsNullOrWhiteSpace(token.Value) || File.Exists(token.Value)))
            {
                result.AddError($"--screenshots needs a folder, not '{result.Tokens[0].Value}'.");
            }
        });
        var seed = new Option<int?>("--seed")
        {
            Description = "Vary the boards' timing, contact bounce and noise. The same seed gives the same run.",
            HelpName = "N",
        };
        var timeline = new Option<TimelineChoice?>("--timeline")
        {
            Description = "Which runs print their timeline. By default a single scenario, and any that fails.",
            HelpName = "all|failed|none",
        };
        Option<LinkKind> link = LinkOption.Create();

        (Option<string> cab, Option<string> trackside) = (PortOptions.Cab(), PortOptions.Trackside());
        var command = new Command("run", "Run scenarios on the virtual rig, or in real time on two boards.")
        {
            paths, junit, trace, vcd, screenshots, seed, timeline, link,
            cab, trackside,
        };
        command.Validators.Add(result => PortOptions.CheckRun(result, cab, trackside, vcd, screenshots, link));
        command.SetAction(parsed => new RunAction(terminal).Execute(new RunRequest(
            parsed.GetRequiredValue(paths),
            new RunOptions(parsed.GetValue(seed), parsed.GetValue(trace) is not null, parsed.GetValue(vcd) is not null)
            {
                Link = parsed.GetValue(link),
            },
            parsed.GetValue(timeline),
            parsed.GetValue(junit),
            parsed.GetValue(trace),
            parsed.GetValue(vcd),
            parsed.GetValue(screenshots),
            parsed.GetValue(cab),
            parsed.GetValue(trackside))));
        return command;
    }

    private static Option<string> FileOption(string name, string description) =>
        new(name) { Description = description, HelpName = "FILE" };
}

internal sealed record RunRequest(
    string[] Paths, RunOptions Options, TimelineChoice? Timeline, string? JUnitFile, string? TraceFile, string? VcdFile,
    string? ScreenshotFolder, string? CabPort, string? TracksidePort);

internal enum TimelineChoice
{
    All,
    Failed,
    None,
}
