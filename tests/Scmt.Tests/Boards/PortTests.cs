using System.Runtime.InteropServices;
using Scmt.Bench.Serial;
using Scmt.Link.Host;
using Scmt.Tests.Link;
using Scmt.Tests.Support;

namespace Scmt.Tests.Boards;

/// <summary><c>scmt boards</c>, and all that can be wrong with a port.</summary>
[TestClass]
[DoNotParallelize]
internal sealed class PortTests
{
    private const int Nobody = 65534;

    [TestMethod]
    [DataRow(false, "wired")]
    [DataRow(true, "bare")]
    public void BoardsAreListed(bool bare, string configuration)
    {
        using var bench = new PluggedRig(bare);
        string version = typeof(HostProtocol).Assembly.GetName().Version!.ToString(3);
        foreach (CommandResult result in (CommandResult[])
            [bench.Scmt("boards"), bench.Scmt("boards", bench.Cab.Name, bench.Trackside.Name)])
        {
            Assert.AreEqual(0, result.Status, result.Error);
            Assert.MatchesRegex($"{bench.Cab.Name} +cab +firmware {version}  {configuration}, UART", result.Output);
            Assert.MatchesRegex(
                $"{bench.Trackside.Name} +trackside  firmware {version}  {configuration}", result.Output);
        }
    }

    [TestMethod]
    public void BoardsWorkAsWithNoPcAfterACommand()
    {
        using var bench = new PluggedRig();
        foreach (string[] command in (string[][])
            [["boards"], ["upload", "--demo", "--trackside", bench.Trackside.Name]])
        {
            Assert.AreEqual(0, bench.Scmt(command).Status);

            // A trackside that still had a host would report in every cycle.
            using var line = SerialLine.Open(bench.Trackside.Name);
            Thread.Sleep(300);
            Assert.IsFalse(line.HasBytes, command[0]);
        }
    }

    [TestMethod]
    public void APcWithNoPortSaysSo() => AssertRefused(CommandResult.Of("boards"), "this PC has no serial port");

    [TestMethod]
    public void PortsWithNoBoardAreEachExplained()
    {
        using var folder = new TempFolder();
        using PseudoTerminal silent = new(), foreign = new(), newer = new();
        using Timer chatter = Repeat(foreign, [.. "$GPGGA,,,,\r\n"u8]), identity = Repeat(newer, NewerIdentity);
        (string missing, string file) = (folder.PathOf("missing"), folder.Write("file", ""));
        AssertRefused(
            CommandResult.Of("boards", silent.Name, foreign.Name, newer.Name, missing, file),
            $"{silent.Name}: nothing answers",
            $"{foreign.Name}: what answers is not this bench's firmware",
            $"{newer.Name}: its firmware speaks host protocol 2, and this program 1",
            $"{missing}: there is no such port",
            $"{file}: this is not a serial port");
        AssertRefused(CommandResult.Of("upload", "--demo", "--trackside", newer.Name), "speaks host protocol 2");
    }

    [TestMethod]
    public void SwappedWrongAndUnlikeBoardsAreNamed()
    {
        using PluggedRig wired = new(), bare = new(bare: true);
        (string cab, string trackside) = (wired.Cab.Name, wired.Trackside.Name);
        CommandResult Run(string cabPort, string tracksidePort) => CommandResult.Of(
            "run", Repository.PathOf("examples/red-signal.yaml"), "--cab", cabPort, "--trackside", tracksidePort);
        AssertRefused(Run(trackside, cab), $"the ports are swapped; use --cab {cab} --trackside {trackside}");
        AssertRefused(Run(cab, cab), "each need a port of their own");
        AssertRefused(Run(cab, bare.Cab.Name), $"{bare.Cab.Name}: this is the cab board, not the trackside");
        AssertRefused(Run(cab, bare.Trackside.Name), "the cab is set to wired, UART and the trackside to bare, UART");
    }

    [TestMethod]
    public void APortInUseIsNamed()
    {
        using var bench = new PluggedRig();
        using var other = SerialLine.Open(bench.Cab.Name);
        using (Unprivileged.ForThisThread())
        {
            BoardException refusal = Assert.Throws<BoardException>(() => SerialLine.Open(bench.Cab.Name));
            Assert.Contains("the port is in use", refusal.Message);
        }
    }

    [TestMethod]
    public void APortWithoutPermissionIsNamed()
    {
        using var port = new PseudoTerminal();
        if (!OperatingSystem.IsLinux())
        {
            Assert.Inconclusive("Only on Linux can one thread give up its right to files.");
            return;
        }

        // Root may open anything, so this thread gives that up; first it loads what opening a port needs.
        SerialLine.Open(port.Name).Dispose();
        File.SetUnixFileMode(port.Name, UnixFileMode.None);
        int user = SetFileSystemUser(Nobody);
        try
        {
            Assert.Contains("no permission", Assert.Throws<BoardException>(() => SerialLine.Open(port.Name)).Message);
        }
        finally
        {
            _ = SetFileSystemUser(user);
        }
    }

    [TestMethod]
    public void EachSystemsWayToSayInUseOrMissingIsUnderstood()
    {
        var busy = new UnauthorizedAccessException("", new IOException("", hresult: 16));
        Assert.Contains("in use", SerialLine.WhyNotOpened(busy, onWindows: false, pathExists: true));
        Assert.Contains("in use", SerialLine.WhyNotOpened(new UnauthorizedAccessException(), onWindows: true, false));
        Assert.Contains("no such port", SerialLine.WhyNotOpened(new FileNotFoundException(), onWindows: true, false));
    }

    [DllImport("libc", EntryPoint = "setfsuid")]
    private static extern int SetFileSystemUser(int user);

    private static byte[] NewerIdentity =>
        Pipe.FrameOf(HostProtocol.IdentityMessage, 2, 1, 9, 0, 0);

    private static Timer Repeat(PseudoTerminal port, byte[] bytes) =>
        new(_ => port.Write(bytes, bytes.Length), null, 0, 200);

    private static void AssertRefused(CommandResult result, params string[] messages)
    {
        Assert.AreEqual(2, result.Status, result.Output + result.Error);
        Array.ForEach(messages, message => Assert.Contains(message, result.Error));
    }
}
