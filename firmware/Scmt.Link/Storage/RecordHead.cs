using Scmt.Link.Framing;

namespace Scmt.Link.Storage;

/// <summary>
/// The start of a record in flash (docs/standalone.md): magic, version, sequence number, size of the body, the fields
/// and a CRC. Every number is 32 bits, big-endian.
/// </summary>
internal sealed class RecordHead(int magic, int version, int fieldCount)
{
    private const int FirstField = 4;

    public readonly byte[] Bytes = new byte[(FirstField + fieldCount + 1) * 4];

    public int Sequence => Get(2);

    public int BodyBytes => Get(3);

    public bool IsSound => Get(0) == magic && Get(1) == version && Crc32.Of(Bytes, 0, Bytes.Length) == 0;

    public void Pack(int sequence, int[] fields, int bodyBytes)
    {
        Set(0, magic);
        Set(1, version);
        Set(2, sequence);
        Set(3, bodyBytes);
        for (int i = 0; i < fieldCount; i++)
        {
            Set(FirstField + i, fields[i]);
        }

        Set(FirstField + fieldCount, Crc32.Of(Bytes, 0, Bytes.Length - 4));
    }

    public void Unpack(int[] fields)
    {
        for (int i = 0; i < fieldCount; i++)
        {
            fields[i] = Get(FirstField + i);
        }
    }

    private int Get(int number)
    {
        int at = number * 4;
        return (Bytes[at] << 24) | (Bytes[at + 1] << 16) | (Bytes[at + 2] << 8) | Bytes[at + 3];
    }

    private void Set(int number, int value)
    {
        int at = number * 4;
        Bytes[at] = (byte)(value >> 24);
        Bytes[at + 1] = (byte)(value >> 16);
        Bytes[at + 2] = (byte)(value >> 8);
        Bytes[at + 3] = (byte)value;
    }
}
