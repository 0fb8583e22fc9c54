using System;
using Scmt.Ports;

namespace Scmt.Firmware.Tests.WholeRun;

/// <summary>A board that has something on every GPIO, and the limits of an ESP32's SPI buses.</summary>
internal sealed class MemoryBoard : IBoard, IClock
{
    private const int GpioCount = 49;

    private readonly MemoryPin[] _pins = new MemoryPin[GpioCount];
    private readonly MemoryChip[] _chips = new MemoryChip[GpioCount];
    private readonly MemorySerial[] _serials = new MemorySerial[GpioCount];
    private readonly int[] _busClocksHz = new int[2];

    public int NowMs { get; set; }

    public IClock Clock => this;

    public IFileStore Files { get; } = new MemoryFiles();

    public MemoryPin Pin(int gpio) => _pins[gpio] ??= new MemoryPin();

    public MemorySerial Serial(int transmitGpio) => _serials[transmitGpio] ??= new MemorySerial();

    public void Attach(int selectGpio, MemoryChip chip) => _chips[selectGpio] = chip;

    public IInputPin OpenInput(int gpio) => Pin(gpio);

    public IOutputPin OpenOutput(int gpio) => Pin(gpio);

    public IPwmOutput OpenBuzzer(int gpio) => Pin(gpio);

    public IPwmOutput OpenPwm(int gpio) => Pin(gpio);

    public IAnalogInput OpenAnalog(int gpio) => Pin(gpio);

    public ISpiDevice OpenSpi(int bus, int clockGpio, int outGpio, int inGpio, int selectGpio, int clockHz)
    {
        if (_busClocksHz[bus - 1] == 0)
        {
            _busClocksHz[bus - 1] = clockHz;
        }

        Assert.IsTrue(clockHz >= _busClocksHz[bus - 1], "the slowest chip on a bus is opened first");
        return _chips[selectGpio] ?? new MemoryChip();
    }

    public ISerialPort OpenSerial(int port, int transmitGpio, int receiveGpio) => Serial(transmitGpio);
}

internal sealed class MemoryPin : IInputPin, IOutputPin, IPwmOutput, IAnalogInput
{
    public bool Level;

    public bool Read() => Level;

    public int ReadPermille() => Level ? 1000 : 0;

    public void Write(bool high) => Level = high;

    public void Write(int frequencyHz, int dutyPercent) => Level = dutyPercent != 0;
}

/// <summary>One end of a serial line. With no other end, what it sends is lost.</summary>
internal sealed class MemorySerial : ISerialPort
{
    private readonly byte[] _arrived = new byte[1024];
    private int _count;
    private MemorySerial _other;

    public MemorySerial Join(MemorySerial other)
    {
        _other = other;
        other._other = this;
        return this;
    }

    public int Read(byte[] buffer, int offset, int count)
    {
        count = _count < count ? _count : count;
        if (count > 0)
        {
            _count -= count;
            Array.Copy(_arrived, 0, buffer, offset, count);
            Array.Copy(_arrived, count, _arrived, 0, _count);
        }

        return count;
    }

    public void Write(byte[] buffer, int offset, int count)
    {
        if (_other != null)
        {
            Array.Copy(buffer, offset, _other._arrived, _other._count, count);
            _other._count += count;
        }
    }
}

internal sealed class MemoryFiles : IFileStore
{
    private readonly byte[][] _files = new byte[256][];

    public int LengthOf(int file) => _files[file] == null ? 0 : _files[file].Length;

    public bool TryRead(int file, int position, byte[] buffer, int offset, int count)
    {
        if (_files[file] == null || position + count > LengthOf(file))
        {
            return false;
        }

        Array.Copy(_files[file], position, buffer, offset, count);
        return true;
    }

    public bool TryAppend(int file, byte[] buffer, int offset, int count)
    {
        int length = LengthOf(file);
        byte[] longer = new byte[length + count];
        TryRead(file, 0, longer, 0, length);
        Array.Copy(buffer, offset, longer, length, count);
        _files[file] = longer;
        return true;
    }

    public bool TryDelete(int file)
    {
        _files[file] = null;
        return true;
    }
}
