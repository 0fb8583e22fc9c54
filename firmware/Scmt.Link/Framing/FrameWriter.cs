using System;
using Scmt.Ports;

namespace Scmt.Link.Framing;

/// <summary>Builds one frame at a time and hands it to the port in a single write.</summary>
internal sealed class FrameWriter(ISerialPort port)
{
    private readonly byte[] _frame = new byte[Frame.MaxBytes];
    private int _end;

    public void Begin(int type)
    {
        _frame[Frame.HeaderBytes] = (byte)type;
        _end = Frame.HeaderBytes + 1;
    }

    public void Write8(int value) => _frame[_end++] = (byte)value;

    public void Write16(int value)
    {
        _frame[_end] = (byte)(value >> 8);
        _frame[_end + 1] = (byte)value;
        _end += 2;
    }

    public void Write32(int value)
    {
        Write16(value >> 16);
        Write16(value);
    }

    public void WriteBytes(byte[] bytes, int offset, int count)
    {
        Array.Copy(bytes, offset, _frame, _end, count);
        _end += count;
    }

    public void Send()
    {
        int bodyBytes = _end - Frame.HeaderBytes;
        _frame[0] = Frame.Sync;
        _frame[1] = (byte)bodyBytes;
        _frame[2] = (byte)~bodyBytes;
        Write32(Crc32.Of(_frame, Frame.HeaderBytes, bodyBytes));
        port.Write(_frame, 0, _end);
    }
}
