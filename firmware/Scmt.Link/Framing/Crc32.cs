namespace Scmt.Link.Framing;

/// <summary>
/// CRC-32/MPEG-2. On a very noisy line 16 bits would let about one damaged frame an hour through. This variant
/// shifts left, so it needs no unsigned arithmetic, and a body followed by its CRC gives 0.
/// </summary>
internal static class Crc32
{
    public const int Initial = -1;

    private const int Polynomial = 0x04C11DB7;
    private static readonly int[] Table = BuildTable();

    public static int Of(byte[] bytes, int offset, int count, int crc = Initial)
    {
        int[] table = Table;
        for (int end = offset + count; offset < end; offset++)
        {
            crc = (crc << 8) ^ table[((crc >> 24) ^ bytes[offset]) & 0xFF];
        }

        return crc;
    }

    private static int[] BuildTable()
    {
        var table = new int[256];
        for (int i = 0; i < table.Length; i++)
        {
            int crc = i << 24;
            for (int bit = 0; bit < 8; bit++)
            {
                crc = crc < 0 ? (crc << 1) ^ Polynomial : crc << 1;
            }

            table[i] = crc;
        }

        return table;
    }
}
