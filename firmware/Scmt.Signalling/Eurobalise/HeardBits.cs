using System;

namespace Scmt.Signalling.Eurobalise;

/// <summary>The bits heard over one balise, packed with the first in the top of the first byte.</summary>
internal sealed class HeardBits
{
    public const int MaxBytes = 256;
    public const int ChunkBits = 25;

    private const int ChunkMask = (1 << ChunkBits) - 1;

    /// <summary>Has room for a chunk that starts on the last bit.</summary>
    public readonly byte[] Bytes = new byte[MaxBytes + 4];

    public int Count;

    /// <summary>Copies as many of the bits as the source holds and there is room for.</summary>
    public void Load(byte[] source, int offset, int bitCount)
    {
        int room = offset < 0 ? 0 : source.Length - offset;
        int roomBits = (room < MaxBytes ? room : MaxBytes) << 3;
        Count = bitCount < roomBits ? bitCount : roomBits;
        if (Count > 0)
        {
            Array.Copy(source, offset, Bytes, 0, (Count + 7) >> 3);
        }
    }

    /// <summary>The <see cref="ChunkBits"/> bits that start at a position.</summary>
    public int Chunk(int position)
    {
        byte[] bytes = Bytes;
        int i = position >> 3;
        return ((bytes[i] << 24 | bytes[i + 1] << 16 | bytes[i + 2] << 8 | bytes[i + 3]) >> (~position & 7))
            & ChunkMask;
    }

    /// <summary>Two chunks XORed. Written out, because it is the receiver's most frequent call.</summary>
    public int Difference(int first, int second)
    {
        byte[] bytes = Bytes;
        int i = first >> 3;
        int j = second >> 3;
        return (((bytes[i] << 24 | bytes[i + 1] << 16 | bytes[i + 2] << 8 | bytes[i + 3]) >> (~first & 7))
            ^ ((bytes[j] << 24 | bytes[j + 1] << 16 | bytes[j + 2] << 8 | bytes[j + 3]) >> (~second & 7)))
            & ChunkMask;
    }
}
