using System;
using Scmt.Ports;

namespace Scmt.Link.Framing;

/// <summary>Finds intact frames in a byte stream, and reads the fields of the current one.</summary>
/// <param name="port">The stream.</param>
/// <param name="patienceMs">
/// How long the rest of a frame may take. A sender that restarted will never finish it, and the frames behind it
/// must not wait.
/// </param>
internal sealed class FrameReader(ISerialPort port, int patienceMs)
{
    private readonly byte[] _bytes = new byte[2 * Frame.MaxBytes];
    private int _scan;
    private int _filled;
    private int _field;
    private bool _waiting;
    private int _waitingSinceMs;

    public int Type;

    /// <summary>Bytes of the current frame not yet read; negative if more was read than it had.</summary>
    public int Remaining;

    /// <summary>Takes what has arrived. Once a cycle, so that a flood cannot hold the cycle up.</summary>
    public void Fill()
    {
        _filled -= _scan;
        if (_filled > 0)
        {
            Array.Copy(_bytes, _scan, _bytes, 0, _filled);
        }

        _scan = 0;
        _filled += port.Read(_bytes, _filled, _bytes.Length - _filled);
    }

    /// <summary>Moves to the next intact frame, if one is there.</summary>
    public bool Next(int nowMs)
    {
        for (; _filled - _scan >= Frame.HeaderBytes; _scan++)
        {
            int bodyBytes = _bytes[_scan + 1];
            if (_bytes[_scan] != Frame.Sync || (bodyBytes ^ _bytes[_scan + 2]) != 0xFF ||
                bodyBytes == 0 || bodyBytes > Frame.MaxBodyBytes)
            {
                continue;
            }

            int body = _scan + Frame.HeaderBytes;
            int end = body + bodyBytes + Frame.CheckBytes;
            if (end > _filled && StillWaiting(nowMs))
            {
                return false;
            }

            _waiting = false;
            if (end <= _filled && Crc32.Of(_bytes, body, end - body) == 0)
            {
                Type = _bytes[body];
                _field = body + 1;
                Remaining = bodyBytes - 1;
                _scan = end;
                return true;
            }
        }

        return false;
    }

    public int Read8() => --Remaining < 0 ? 0 : _bytes[_field++];

    public int Read16()
    {
        Remaining -= 2;
        _field += 2;
        return Remaining < 0 ? 0 : (_bytes[_field - 2] << 8) | _bytes[_field - 1];
    }

    public int Read32() => (Read16() << 16) | Read16();

    /// <summary>Copies out the rest of the frame. The caller has checked that it fits.</summary>
    public void ReadRest(byte[] destination, int offset)
    {
        Array.Copy(_bytes, _field, destination, offset, Remaining);
        Remaining = 0;
    }

    private bool StillWaiting(int nowMs)
    {
        if (!_waiting)
        {
            _waiting = true;
            _waitingSinceMs = nowMs;
        }

        return nowMs - _waitingSinceMs < patienceMs;
    }
}
