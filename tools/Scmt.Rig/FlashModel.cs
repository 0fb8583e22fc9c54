using Scmt.Ports;

namespace Scmt.Rig;

/// <summary>A board's file system, which outlasts a restart.</summary>
internal sealed class FlashModel : IFileStore
{
    private readonly Dictionary<int, List<byte>> _files = [];

    public int LengthOf(int file) => _files.GetValueOrDefault(file)?.Count ?? 0;

    public bool TryRead(int file, int position, byte[] buffer, int offset, int count)
    {
        bool inside = position >= 0 && position + count <= LengthOf(file);
        if (inside && count > 0)
        {
            _files[file].CopyTo(position, buffer, offset, count);
        }

        return inside;
    }

    public bool TryAppend(int file, byte[] buffer, int offset, int count)
    {
        _files.TryAdd(file, []);
        _files[file].AddRange(buffer.AsSpan(offset, count));
        return true;
    }

    public bool TryDelete(int file)
    {
        _files.Remove(file);
        return true;
    }
}
