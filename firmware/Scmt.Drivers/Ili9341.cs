using Scmt.Ports;

namespace Scmt.Drivers;

/// <summary>
/// An ILI9341 display controller on four-wire SPI, in landscape. It never waits. Pixels are RGB565, high byte first.
/// </summary>
internal sealed class Ili9341(ISpiDevice spi, IOutputPin dataSelect)
{
    public const int ClockHz = 20_000_000;
    public const int Width = 320;
    public const int Height = 240;

    public const int CheckEveryMs = 500;

    // The data sheet asks for 5 ms after a reset and after sleep out, and for 120 ms from one to the other.
    // These allow for a clock that moves in steps of 10 ms, and for a call late in its cycle.
    private const int SettleMs = 40;
    private const int ResetToWakeMs = 200;

    private const byte SoftwareReset = 0x01;
    private const byte ReadPowerMode = 0x0A;
    private const byte SleepOut = 0x11;
    private const byte DisplayOn = 0x29;
    private const byte SetColumns = 0x2A;
    private const byte SetPages = 0x2B;
    private const byte WriteMemory = 0x2C;
    private const byte SetMemoryAccess = 0x36;
    private const byte SetPixelFormat = 0x3A;

    /// <summary>Rows and columns exchanged (MV), for a panel whose filters are in BGR order.</summary>
    private const byte Landscape = 0x28;

    private const byte SixteenBits = 0x55;

    /// <summary>Booster on, awake, normal mode, display on. An open data line reads as all zeros or all ones.</summary>
    private const byte Showing = 0x9C;

    private readonly byte[] _window = [SetColumns, 0, 0, 0, 0, SetPages, 0, 0, 0, 0, WriteMemory];
    private readonly byte[] _sent = new byte[2];
    private readonly byte[] _received = new byte[2];
    private Stage _stage;
    private int _dueMs;

    /// <summary>It takes pixels.</summary>
    public bool Ready;

    /// <summary>It has twice running failed to say that it shows a picture, and has not said so since.</summary>
    public bool Faulty;

    private enum Stage
    {
        Reset,
        Configure,
        Wake,
        Show,
        Check,
        CheckAgain,
    }

    /// <summary>Starts the controller, watches it and restarts it. True when all must be drawn afresh.</summary>
    public bool Poll(int nowMs)
    {
        if (nowMs - _dueMs < 0 && _stage != Stage.Reset)
        {
            return false;
        }

        _dueMs = nowMs + SettleMs;
        switch (_stage++)
        {
            case Stage.Reset:
                Command(SoftwareReset);
                break;
            case Stage.Configure:
                // Its memory can be written while it sleeps, so drawing need not wait for the rest.
                Command(SetMemoryAccess, Landscape);
                Command(SetPixelFormat, SixteenBits);
                _dueMs = nowMs + ResetToWakeMs - SettleMs;
                Ready = true;
                return true;
            case Stage.Wake:
                Command(SleepOut);
                Ready = false;
                break;
            case Stage.Show:
                Command(DisplayOn);
                Ready = true;
                _dueMs = nowMs + CheckEveryMs;
                break;
            default:
                Check(nowMs);
                break;
        }

        return false;
    }

    /// <summary>The pixels that follow fill this rectangle, row by row.</summary>
    public void Open(int x, int y, int width, int height)
    {
        byte[] window = _window;
        int right = x + width - 1;
        window[1] = (byte)(x >> 8);
        window[2] = (byte)x;
        window[3] = (byte)(right >> 8);
        window[4] = (byte)right;
        window[7] = (byte)y;
        window[9] = (byte)(y + height - 1);

        ISpiDevice bus = spi;
        IOutputPin data = dataSelect;
        data.Write(false);
        bus.Write(window, 0, 1);
        data.Write(true);
        bus.Write(window, 1, 4);
        data.Write(false);
        bus.Write(window, 5, 1);
        data.Write(true);
        bus.Write(window, 6, 4);
        data.Write(false);
        bus.Write(window, 10, 1);
        data.Write(true);
    }

    public void Write(byte[] pixels, int byteCount) => spi.Write(pixels, 0, byteCount);

    private void Check(int nowMs)
    {
        // The answer comes only while the chip stays selected, so command and answer are one transfer.
        _sent[0] = ReadPowerMode;
        dataSelect.Write(false);
        spi.Transfer(_sent, 0, _received, 0, 2);
        if (_received[1] == Showing)
        {
            Faulty = false;
            _stage = Stage.Check;
            _dueMs = nowMs + CheckEveryMs;
        }
        else if (_stage > Stage.CheckAgain)
        {
            Faulty = true;
            Ready = false;
            _stage = Stage.Reset;
        }
    }

    private void Command(byte command)
    {
        _sent[0] = command;
        dataSelect.Write(false);
        spi.Write(_sent, 0, 1);
    }

    private void Command(byte command, byte parameter)
    {
        Command(command);
        _sent[0] = parameter;
        dataSelect.Write(true);
        spi.Write(_sent, 0, 1);
    }
}
