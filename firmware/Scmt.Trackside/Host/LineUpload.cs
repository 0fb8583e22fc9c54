using Scmt.Link.Framing;
using Scmt.Link.Host;
using Scmt.Ports;
using Scmt.Trackside.Line;

namespace Scmt.Trackside.Host;

/// <summary>Collects a line image from the host. The line in use stays until the new one is whole and sound.</summary>
internal sealed class LineUpload(World world)
{
    private byte[] _bytes;
    private int _received;
    private int _crc;

    [Allocates("The buffer is as large as the image that the host announces.")]
    public HostResult Begin(FrameReader command)
    {
        int size = command.Read32();
        if (command.Remaining < 0 || size <= 0 || size > LineImageFormat.MaxBytes)
        {
            return HostResult.Malformed;
        }

        _bytes = new byte[size];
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
        bool loaded = _bytes != null && _received == _bytes.Length && _crc == 0 && world.TryLoad(_bytes);
        _bytes = null;
        return loaded ? HostResult.Done : HostResult.Refused;
    }
}
