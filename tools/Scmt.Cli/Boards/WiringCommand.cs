using System.CommandLine;
using Scmt.Bench.Serial;

namespace Scmt.Cli.Boards;

/// <summary><c>scmt wiring</c>: goes through a newly built bench, wire by wire.</summary>
internal static class WiringCommand
{
    private const int MaxWaitS = 3600;

    public static Command Create(Terminal terminal)
    {
        (Option<string> cab, Option<string> trackside) = (PortOptions.Cab(), PortOptions.Trackside());
        cab.Required = true;
        Option<int> pace = Whole("--pace", "MS", 1500, 10_000, "How long each output stays on, in milliseconds.");
        Option<int> wait = Whole("--wait", "S", 30, MaxWaitS, "End once no input has been worked for so many seconds.");
        var command = new Command("wiring", "Check each lamp, relay, button and lever of a wired bench.")
        {
            cab, trackside, pace, wait,
        };
        command.SetAction(parsed => BoardAction.Execute(terminal, interrupt =>
        {
            using var session = new BoardSession(interrupt);
            session.Open(parsed.GetRequiredValue(cab), parsed.GetValue(trackside));
            if (session.Bare)
            {
                throw new BoardException(
                    "the cab is set to bare, with no wiring to check; close its Wired jumper and restart it");
            }

            session.Trackside?.Release();
            session.Trackside?.OverrideLevers(true, 0, 0);
            session.SwitchOff();
            bool outputsRight = new OutputCheck(session, terminal.Output, parsed.GetValue(pace)).Run();
            bool inputsSeen = new InputCheck(session, terminal.Output).Run(parsed.GetValue(wait) * 1000);
            return outputsRight && inputsSeen ? ExitStatus.Success : ExitStatus.Failed;
        }));
        return command;
    }

    private static Option<int> Whole(string name, string unit, int byDefault, int max, string description) => new(name)
    {
        Description = description,
        HelpName = unit,
        DefaultValueFactory = _ => byDefault,
        CustomParser = result =>
        {
            if (!int.TryParse(result.Tokens[0].Value, out int value) || value < 1 || value > max)
            {
                result.AddError($"{name} needs a whole number from 1 to {max}, not '{result.Tokens[0].Value}'.");
            }

            return value;
        },
    };
}
