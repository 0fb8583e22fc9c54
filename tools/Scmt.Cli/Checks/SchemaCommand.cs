using System.CommandLine;
using Scmt.Scenarios.Schema;

namespace Scmt.Cli.Checks;

/// <summary><c>scmt schema</c>: prints a JSON Schema for an editor.</summary>
internal static class SchemaCommand
{
    public static Command Create(Terminal terminal)
    {
        var kind = new Argument<string>("KIND") { Description = "The kind of file.", HelpName = "scenario|line" };
        kind.AcceptOnlyFromAmong("scenario", "line");
        var command = new Command("schema", "Print the JSON Schema of scenario files or of line files.") { kind };
        command.SetAction(parsed => terminal.Output.Write(
            parsed.GetRequiredValue(kind) == "line" ? LineSchema.Text() : ScenarioSchema.Text()));
        return command;
    }
}
