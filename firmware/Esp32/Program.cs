using System;
using System.Threading;

namespace Scmt.Esp32;

/// <summary>Runs the firmware that the project names as <c>BoardFirmware</c>.</summary>
internal static class Program
{
    private const int RepeatFailureMs = 5000;

    private static void Main()
    {
        var board = new Esp32Board();
        try
        {
            Run(board);
        }
        catch (Exception failure)
        {
            // Only Poll feeds the watchdog and the link, so either board stopping brakes the train, even if
            // this fails too. There is no restart, which would hide the fault.
            board.LowerOutputs();
            while (true)
            {
                Console.WriteLine("Stopped by " + failure.GetType().FullName + ": " + failure.Message);
                Console.WriteLine(failure.StackTrace);
                Thread.Sleep(RepeatFailureMs);
            }
        }
    }

    private static void Run(Esp32Board board)
    {
        var firmware = new BoardFirmware(board);
        while (true)
        {
            // Poll counts from its start, so the time that it took comes off the sleep.
            int dueMs = board.NowMs + firmware.Poll();
            int idleMs = dueMs - board.NowMs;
            if (idleMs > 0)
            {
                Thread.Sleep(idleMs);
            }
        }
    }
}
