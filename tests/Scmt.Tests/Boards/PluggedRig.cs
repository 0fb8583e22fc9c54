using System.Diagnostics;
using Scmt.Cli;
using Scmt.Onboard;
using Scmt.Rig;
using Scmt.Tests.Rig;
using Scmt.Tests.Support;

namespace Scmt.Tests.Boards;

/// <summary>The virtual boards behind two pseudo-terminals, paced by the wall clock.</summary>
internal sealed class PluggedRig : IDisposable
{
    private static readonly byte[] BootChatter =
        [.. "ESP-ROM:esp32s3-20210327\r\nrst:0x1 (POWERON),boot:0x8\r\n"u8, 0xA5, 0x20, 0xDF, 0x00, 0xFF];

    private readonly Lock _turn = new();
    private readonly CancellationTokenSource _ctrlC = new();
    private readonly Thread _thread;
    private readonly List<(string Text, Action Act)> _cues = [];
    private volatile bool _stopping;

    public PluggedRig(bool bare = false)
    {
        Rig = new VirtualRig(seed: 1) { Bare = bare };
        if (!bare)
        {
            Rig.SetInput(CabInput.InseritoreOn, true);
        }

        // The first cycles are slow, while they are compiled.
        Rig.Run(500);
        _thread = new Thread(Pace) { IsBackground = true };
        _thread.Start();
    }

    /// <summary>Touch it only in <see cref="Do"/>, in a cue, or after <see cref="TakeOver"/>.</summary>
    public VirtualRig Rig { get; }

    public PseudoTerminal Cab { get; } = new();

    public PseudoTerminal Trackside { get; } = new();

    public string[] Ports => ["--cab", Cab.Name, "--trackside", Trackside.Name];

    public void Do(Action action)
    {
        lock (_turn)
        {
            action();
        }
    }

    /// <summary>Acts when the command prints a line with this text.</summary>
    public void On(string text, Action action) => _cues.Add((text, action));

    /// <summary>Call it in a cue.</summary>
    public void After(int delayMs, Action action) => Rig.Clock.After(delayMs * 1000L, action);

    public void PressCtrlC() => _ctrlC.Cancel();

    public CommandResult Scmt(params string[] args)
    {
        using var output =
            new CueWriter(line => _cues.FindAll(cue => line.Contains(cue.Text)).ForEach(cue => Do(cue.Act)));
        using var error = new StringWriter { NewLine = "\n" };
        var terminal = new Terminal(TextReader.Null, output, error)
        {
            Interrupt = _ctrlC.Token,
            ListPorts = () => [Cab.Name, Trackside.Name],
        };
        int status = ScmtCommand.Run(args, terminal);
        return new CommandResult(status, output.ToString(), error.ToString());
    }

    /// <summary>Goes on in simulated time with the rig's own host, to look at what a command has left.</summary>
    public VirtualRig TakeOver()
    {
        Stop();
        Rig.Run(200);
        Rig.Cab.Hello();
        Rig.Trackside.Hello();
        Rig.Run(300);
        return Rig;
    }

    public void Dispose()
    {
        Stop();
        Cab.Dispose();
        Trackside.Dispose();
        _ctrlC.Dispose();
    }

    private static void Carry(PseudoTerminal terminal, SerialEnd board, byte[] buffer)
    {
        board.Write(buffer, 0, terminal.Read(buffer));
        terminal.Write(buffer, board.Read(buffer, 0, buffer.Length));
    }

    private void Stop()
    {
        _stopping = true;
        _thread.Join();
    }

    private void Pace()
    {
        byte[] buffer = new byte[1024];
        long startUs = Rig.Clock.NowUs;
        bool chattered = false;
        for (var clock = Stopwatch.StartNew(); !_stopping; Thread.Sleep(2))
        {
            lock (_turn)
            {
                Rig.Clock.RunUntil(startUs + (long)clock.Elapsed.TotalMicroseconds);
                Carry(Cab, Rig.HostEnds.Cab, buffer);
                Carry(Trackside, Rig.HostEnds.Trackside, buffer);
                if (!chattered)
                {
                    // It ends in what looks like the start of a frame, and comes before the board's first answer.
                    chattered = true;
                    Cab.Write(BootChatter, BootChatter.Length);
                }
            }
        }
    }

    private sealed class CueWriter(Action<string> printed) : StringWriter
    {
        public override void WriteLine(string? value)
        {
            Write($"{value}\n");
            printed(value ?? "");
        }
    }
}
