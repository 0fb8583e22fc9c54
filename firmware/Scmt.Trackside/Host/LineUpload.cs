using System;
using Scmt.Link.Framing;
using Scmt.Link.Host;
using Scmt.Ports;
using Scmt.Trackside.Line;

namespace Scmt.Trackside.Host;

/// <summary>Collects a line image from the host. The line in use stays until the new one is whole and sound.</summary>
internal class LineUpload(World world)
{
    private byte[] _bytes;
    private int _received;
    private int _crc;

    public HostResult Begin(FrameReader command)
    {
        int size = command.Read32();
        if (command.Remaining < 0 || size <= 0 || size > LineImageFormat.MaxBytes)
        {
            return HostResult.Malformed;
        }

        // An upload that was never finished must not take the room of this one.
        _bytes = null;
        try
        {
            _bytes = NewBuffer(size);
        }
        catch (OutOfMemoryException)
        {
            return HostResult.OutOfMemory;
        }

        _received = 0;
        _crc = Crc32.Initial;
        return HostResult.Done;
    }

    public HostResult Append(FrameReader command)
    {
        int offset = command.Read32();
        int count = command.Remaining;
        if (count <= 0)
        {
            return HostResult.Malformed;
        }

        if (_bytes == null || offset != _received || count > _bytes.Length - _received)
        {
            return HostResult.Refused;
        }

        command.ReadRest(_bytes, offset);
        _crc = Crc32.Of(_bytes, offset, count, _crc);
        _received += count;
        return HostResult.Done;
    }

    public HostResult Commit()
    {
        bool whole = _bytes != null && _received == _bytes.Length && _crc == 0;
        HostResult result = whole ? world.Load(_bytes) : HostResult.Refused;
        _bytes = null;
        return result;
    }

    /// <summary>Virtual because a PC does not run out of memory when a test wants it to.</summary>
    [Allocates("The buffer is as large as the image that the host announces.")]
    protected virtual byte[] NewBuffer(int size) => new byte[size];
}
