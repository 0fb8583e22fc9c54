using System.IO.Ports;
using Scmt.Ports;

namespace Scmt.Bench.Serial;

/// <summary>One of the PC's serial ports. Whatever goes wrong with it is a <see cref="BoardException"/>.</summary>
internal sealed class SerialLine : ISerialPort, IDisposable
{
    private const int Baud = 115_200;
    private const int TimeoutMs = 2000;

    // errno, the same on Linux and macOS.
    private const int NotPermitted = 1;
    private const int AccessDenied = 13;
    private const int Busy = 16;

    private readonly SerialPort _port;
    private readonly Stream _stream;

    private SerialLine(SerialPort port) => (_port, _stream) = (port, port.BaseStream);

    public string Name => _port.PortName;

    public bool HasBytes => Guarded(() => _port.BytesToRead) > 0;

    /// <remarks>
    /// An ESP32 board resets while RTS is asserted and DTR is not, and enters its boot loader on the reverse. So both
    /// stay as the system leaves them on opening: asserted on Unix, where SerialPort would clear DTR first, and clear
    /// on Windows, where it would clear DTR first on closing.
    /// </remarks>
    public static SerialLine Open(string name)
    {
        try
        {
            try
            {
                return Open(name, modemLinesAsserted: !OperatingSystem.IsWindows());
            }
            catch (IOException) when (!OperatingSystem.IsWindows())
            {
                // A port with no modem lines, such as a pseudo-terminal, refuses to assert them.
                return Open(name, modemLinesAsserted: false);
            }
        }
        catch (Exception error) when (IsOfThePort(error))
        {
            throw new BoardException($"{name}: {WhyNotOpened(error, OperatingSystem.IsWindows(), Path.Exists(name))}");
        }
    }

    /// <summary>On Unix every failure to open is "access denied", and the cause is the errno inside it.</summary>
    public static string WhyNotOpened(Exception error, bool onWindows, bool pathExists)
    {
        const string Missing = "there is no such port; 'scmt boards' lists those that there are";
        const string InUse = "the port is in use; close the terminal, debugger or other scmt that has it open";
        return onWindows
            ? error is UnauthorizedAccessException ? InUse :
                error is FileNotFoundException or ArgumentException ? Missing : $"cannot open the port: {error.Message}"
            : error.InnerException?.HResult switch
            {
                AccessDenied or NotPermitted =>
                    "no permission to open the port; join the group that owns it (often dialout) and log in again",
                Busy => InUse,
                _ when pathExists => $"this is not a serial port that works ({error.GetBaseException().Message})",
                _ => Missing,
            };
    }

    public int Read(byte[] buffer, int offset, int count) =>
        Guarded(() => Math.Min(count, _port.BytesToRead) is > 0 and int ready ? _port.Read(buffer, offset, ready) : 0);

    public void Write(byte[] buffer, int offset, int count) => Guarded(() =>
    {
        _port.Write(buffer, offset, count);
        return count;
    });

    public void Dispose()
    {
        try
        {
            // SerialPort would flush first, and on Unix wait for ever for bytes that an unplugged port never takes.
            _stream.Dispose();
            _port.Dispose();
        }
        catch (Exception error) when (IsOfThePort(error))
        {
            // A port that has gone needs no closing.
        }
    }

    private static SerialLine Open(string name, bool modemLinesAsserted)
    {
        var port = new SerialPort(name, Baud, Parity.None, 8, StopBits.One)
        {
            DtrEnable = modemLinesAsserted,
            RtsEnable = modemLinesAsserted,
            ReadTimeout = TimeoutMs,
            WriteTimeout = TimeoutMs,
        };
        try
        {
            port.Open();
            return new SerialLine(port);
        }
        catch
        {
            port.Dispose();
            throw;
        }
    }

    private static bool IsOfThePort(Exception error) => error is IOException or UnauthorizedAccessException or
        ArgumentException or InvalidOperationException or TimeoutException or OperationCanceledException;

    private int Guarded(Func<int> use)
    {
        try
        {
            return use();
        }
        catch (Exception error) when (IsOfThePort(error))
        {
            throw new BoardException($"{Name}: the port has stopped working; is its cable unplugged?");
        }
    }
}
