using System.CommandLine;
using Scmt.Bench.Serial;
using Scmt.Scenarios.Reports;

namespace Scmt.Cli.Boards;

/// <summary><c>scmt boards</c>: which board is on which port.</summary>
internal static class BoardsCommand
{
    public static Command Create(Terminal terminal)
    {
        var ports = new Argument<string[]>("PORT")
        {
            Description = "The serial ports to ask. By default all of this PC's.",
            Arity = ArgumentArity.ZeroOrMore,
        };
        ports.Validators.Add(Usage.RefuseUnknownOptions);
        var command = new Command("boards", "Show which board is on which serial port.") { ports };
        command.SetAction(parsed =>
            BoardAction.Execute(terminal, interrupt => List(terminal, parsed.GetValue(ports) ?? [], interrupt)));
        return command;
    }

    private static int List(Terminal terminal, string[] named, CancellationToken interrupt)
    {
        string[] ports = [.. (named.Length > 0 ? named : [.. terminal.ListPorts().Order()]).Distinct()];
        if (ports.Length == 0)
        {
            throw new BoardException("this PC has no serial port; plug a data cable into each board's UART socket");
        }

        // A thread each, since a silent port takes seconds.
        Task<BoardIdentity>[] answers =
        [
            .. ports.Select(port => Task.Factory.StartNew(
                () => Ask(port, interrupt), interrupt, TaskCreationOptions.LongRunning, TaskScheduler.Default)),
        ];
        int width = ports.Max(port => port.Length);
        int usable = 0;
        foreach ((string port, Task<BoardIdentity> answer) in ports.Zip(answers))
        {
            try
            {
                BoardIdentity board = answer.GetAwaiter().GetResult();
                terminal.Output.WriteLine(UserText.Printable(
                    $"{port.PadRight(width)}  {board.RoleName,-9}  firmware {board.Firmware}  {board.Configuration}"));
                usable += board.Mismatch is null ? 1 : throw new BoardException($"{port}: {board.Mismatch}");
            }
            catch (BoardException error)
            {
                terminal.Error.WriteLine(UserText.Printable(error.Message));
            }
        }

        return usable >= Math.Max(named.Distinct().Count(), 1) ? ExitStatus.Success : ExitStatus.BadInput;
    }

    private static BoardIdentity Ask(string port, CancellationToken interrupt)
    {
        using var line = SerialLine.Open(port);
        return new BoardProbe(line).Identify(interrupt);
    }
}
