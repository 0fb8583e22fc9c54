using Scmt.Scenarios.Reports;
using Scmt.Scenarios.Running;
using Spectre.Console;

namespace Scmt.Cli.Runs;

/// <summary>Prints results and timelines: in colour on a terminal, and as plain unbroken lines anywhere else.</summary>
internal sealed class ResultPrinter(Terminal terminal, TimelineChoice timelines)
{
    private readonly IAnsiConsole? _colour = terminal.ShowsColour ? CreateConsole(terminal.Output) : null;

    public void Print(RunResult result)
    {
        if (result.IsBadInput)
        {
            WriteLine($"ERROR {result.Path}", Color.Red);
            terminal.Error.WriteLine(UserText.Printable(result.Failure!));
            return;
        }

        bool passed = result.Failure is null;
        bool withTimeline = timelines == TimelineChoice.All || (timelines == TimelineChoice.Failed && !passed);
        if (withTimeline)
        {
            WriteLine(result.Name, new Style(decoration: Decoration.Bold));
            WriteLine(TimelineEntry.Heading, Color.Grey);
            foreach (TimelineEntry entry in result.Timeline)
            {
                WriteLine(entry.ToString(), StyleOf(entry.Kind));
            }
        }

        string name = withTimeline ? "" : $"  {result.Name}";
        WriteLine($"{(passed ? "PASS" : "FAIL")}  {result.Path}{name}", passed ? Color.Green : Color.Red);
        if (result.Failure is not null)
        {
            WriteLine(result.Failure, Color.Red);
        }

        if (withTimeline)
        {
            terminal.Output.WriteLine();
        }
    }

    public void PrintSummary(IReadOnlyList<RunResult> results)
    {
        int failed = results.Count(result => result.Failure is not null);
        terminal.Output.WriteLine($"{results.Count - failed} passed, {failed} failed");
    }

    private static IAnsiConsole CreateConsole(TextWriter output)
    {
        IAnsiConsole console = AnsiConsole.Create(new AnsiConsoleSettings { Out = new AnsiConsoleOutput(output) });

        // The terminal wraps long lines itself, and so keeps "file:line:" in one piece for an editor to follow.
        console.Profile.Width = short.MaxValue;
        return console;
    }

    private static Style StyleOf(EntryKind kind) => kind switch
    {
        EntryKind.Step => Color.Teal,
        EntryKind.Alert => Color.Yellow,
        EntryKind.Brake => new Style(Color.Red, decoration: Decoration.Bold),
        _ => Style.Plain,
    };

    private void WriteLine(string text, Style style)
    {
        if (_colour is null)
        {
            terminal.Output.WriteLine(UserText.Printable(text));
        }
        else
        {
            _colour.WriteLine(UserText.Printable(text), style);
        }
    }
}
