using System.Runtime.InteropServices;
using Scmt.Bench.Serial;
using Scmt.Scenarios.Reports;
using Scmt.Scenarios.Yaml;

namespace Scmt.Cli.Boards;

/// <summary>What every command on real boards shares: Ctrl+C unwinds it, and a failure is a message.</summary>
internal static class BoardAction
{
    public static int Execute(Terminal terminal, Func<CancellationToken, int> action)
    {
        using var interrupt = CancellationTokenSource.CreateLinkedTokenSource(terminal.Interrupt);
        void Stop(PosixSignalContext signal)
        {
            // A second Ctrl+C ends the program at once, and the boards then let go by themselves.
            signal.Cancel = !interrupt.IsCancellationRequested;
            interrupt.Cancel();
        }

        using var onCtrlC = PosixSignalRegistration.Create(PosixSignal.SIGINT, Stop);
        using var onTerminate = PosixSignalRegistration.Create(PosixSignal.SIGTERM, Stop);
        try
        {
            return action(interrupt.Token);
        }
        catch (Exception error) when (error is BoardException or InputException)
        {
            terminal.Error.WriteLine(UserText.Printable(error.Message));
            return ExitStatus.BadInput;
        }
        catch (OperationCanceledException)
        {
            terminal.Error.WriteLine("interrupted");
            return ExitStatus.Interrupted;
        }
    }
}
