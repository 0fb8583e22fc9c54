namespace Scmt.Lines.Eurobalise;

/// <summary>Converts between fields of one width and bytes: leftmost bit first, padded on the right.</summary>
internal static class PackedBits
{
    public static int BytesFor(int bitCount) => (bitCount + 7) / 8;

    public static int[] Unpack(ReadOnlySpan<byte> bytes, int fieldBits, int fieldCount)
    {
        int[] fields = new int[fieldCount];
        int buffer = 0, held = 0, next = 0;
        for (int i = 0; i < fieldCount; i++)
        {
            for (; held < fieldBits; held += 8)
            {
                buffer = buffer << 8 | bytes[next++];
            }

            held -= fieldBits;
            fields[i] = (buffer >> held) & ((1 << fieldBits) - 1);
        }

        return fields;
    }

    public static byte[] Pack(ReadOnlySpan<int> fields, int fieldBits)
    {
        byte[] bytes = new byte[BytesFor(fields.Length * fieldBits)];
        int buffer = 0, held = 0, next = 0;
        foreach (int field in fields)
        {
            buffer = buffer << fieldBits | field;
            for (held += fieldBits; held >= 8; held -= 8)
            {
                bytes[next++] = (byte)(buffer >> (held - 8));
            }
        }

        if (held > 0)
        {
            bytes[next] = (byte)(buffer << (8 - held));
        }

        return bytes;
    }
}
