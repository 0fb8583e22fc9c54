using System.Runtime.InteropServices;
using System.Text;

namespace Scmt.Tests.Boards;

/// <summary>A serial port of the test's own making. The test holds the far end, where a board would be.</summary>
internal sealed class PseudoTerminal : IDisposable
{
    private const short Readable = 1;
    private const short Writable = 4;

    private readonly int _near;
    private int _far;

    public PseudoTerminal()
    {
        if (OperatingSystem.IsWindows())
        {
            Assert.Inconclusive("Windows has no pseudo-terminals that open as serial ports.");
        }

        // Raw from the start, or it would echo a board's bytes back to it.
        byte[] settings = new byte[256];
        MakeRaw(settings);
        byte[] name = new byte[256];
        Assert.AreEqual(0, OpenPty(out _far, out _near, name, settings, 0), "openpty failed");
        Name = Encoding.UTF8.GetString(name).TrimEnd('\0');
    }

    public string Name { get; }

    public int Read(byte[] buffer) => Is(Readable) ? (int)Math.Max(Read(_far, buffer, buffer.Length), 0) : 0;

    /// <summary>As on a UART, what finds no room is lost.</summary>
    public void Write(byte[] bytes, int count)
    {
        if (count > 0 && Is(Writable))
        {
            _ = Write(_far, bytes, count);
        }
    }

    public void Unplug()
    {
        if (_far >= 0)
        {
            _ = Close(_far);
            _far = -1;
        }
    }

    public void Dispose()
    {
        Unplug();
        _ = Close(_near);
    }

    [DllImport("libc", EntryPoint = "cfmakeraw")]
    private static extern void MakeRaw(byte[] settings);

    [DllImport("libc", EntryPoint = "openpty")]
    private static extern int OpenPty(out int far, out int near, byte[] name, byte[] settings, nint size);

    [DllImport("libc", EntryPoint = "poll")]
    private static extern int Poll(ref PollRequest request, nint count, int timeoutMs);

    [DllImport("libc", EntryPoint = "read")]
    private static extern nint Read(int descriptor, byte[] buffer, nint count);

    [DllImport("libc", EntryPoint = "write")]
    private static extern nint Write(int descriptor, byte[] buffer, nint count);

    [DllImport("libc", EntryPoint = "close")]
    private static extern int Close(int descriptor);

    private bool Is(short state)
    {
        var request = new PollRequest(_far, state, 0);
        return _far >= 0 && Poll(ref request, 1, 0) > 0 && (request.Found & state) != 0;
    }

    [StructLayout(LayoutKind.Sequential)]
    private readonly record struct PollRequest(int Descriptor, short Wanted, short Found);
}
