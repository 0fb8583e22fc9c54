using System.CommandLine;
using Scmt.Bench;
using Scmt.Bench.Serial;
using Scmt.Lines;
using Scmt.Onboard.Settings;
using Scmt.Scenarios;
using Scmt.Scenarios.Reading;
using Scmt.Scenarios.Running;
using Scmt.Scenarios.Yaml;

namespace Scmt.Cli.Boards;

/// <summary><c>scmt upload</c>: the line that the trackside board starts up with.</summary>
internal static class UploadCommand
{
    private const int ProgressStepPercent = 10;

    public static Command Create(Terminal terminal)
    {
        var line = new Argument<string?>("LINE")
        {
            Description = "A line file, or a scenario for its line, train and start.",
            Arity = ArgumentArity.ZeroOrOne,
        };
        line.Validators.Add(Usage.RefuseUnknownOptions);
        var demo = new Option<bool>("--demo") { Description = "Go back to the line that came with the firmware." };
        Option<string> port = PortOptions.Trackside();
        port.Required = true;
        var command = new Command("upload", "Store a line on the trackside board, for use with no PC.")
        {
            line, demo, port,
        };
        command.Validators.Add(result =>
        {
            if (result.GetResult(line) is { Tokens.Count: > 0 } == result.GetResult(demo) is { Implicit: false })
            {
                result.AddError("Give either a LINE or --demo.");
            }
        });
        command.SetAction(parsed => BoardAction.Execute(terminal, interrupt =>
            Execute(terminal.Output, parsed.GetValue(line), parsed.GetRequiredValue(port), interrupt)));
        return command;
    }

    private static int Execute(TextWriter output, string? path, string port, CancellationToken interrupt)
    {
        Journey? journey = path is null ? null : Read(path);
        using var session = new BoardSession(interrupt);
        session.Open(cabPort: null, port);
        TracksideClient trackside = session.Trackside!;
        if (journey is null)
        {
            trackside.ForgetStoredLine();
        }
        else
        {
            output.WriteLine($"Sending {journey.Line.Image.Length} bytes");
            trackside.Upload(journey.Line.Image);
            ShowProgress(output, session, trackside);
            trackside.PlaceTrain(journey.AtM, journey.Train, journey.Seed);
            session.Finish();
            output.WriteLine("Writing to flash");
            trackside.StoreLine();
        }

        session.Finish();
        output.WriteLine(
            $"The trackside board now starts up with {(journey is null ? "its demonstration" : "this")} line.");
        return ExitStatus.Success;
    }

    private static void ShowProgress(TextWriter output, BoardSession session, TracksideClient trackside)
    {
        int commands = trackside.Backlog;
        for (int shown = 0; shown < 100; session.Tick())
        {
            int percent = 100 * (commands - trackside.Backlog) / commands;
            if (percent / ProgressStepPercent > shown / ProgressStepPercent)
            {
                shown = percent;
                output.WriteLine($"{percent,3} %");
            }
        }
    }

    private static Journey Read(string path)
    {
        Node file = YamlLoader.Load(path);
        if (ScenarioFiles.IsLine(file))
        {
            return new Journey(new LineReader(file).Read(), new TrainData(), AtM: 0, ScenarioRunner.DefaultSeed);
        }

        Scenario scenario = ScenarioReader.Read(file);
        return new Journey(
            scenario.Line, scenario.Train, scenario.Start.AtM, scenario.Seed ?? ScenarioRunner.DefaultSeed);
    }

    private sealed record Journey(CompiledLine Line, TrainData Train, double AtM, int Seed);
}
