namespace Scmt.Rig.Can;

/// <summary>A data frame with an 11-bit identifier.</summary>
internal sealed record CanFrame(int Id, byte[] Data)
{
    /// <summary>CRC delimiter, acknowledgement and its delimiter, end of frame, intermission.</summary>
    private const int TrailerBits = 13;

    private const int CrcPolynomial = 0x4599;

    /// <summary>How long it holds the bus, stuff bits included.</summary>
    public int Bits { get; } = CountBits(Id, Data);

    public override string ToString() => $"{Id:X3} {Convert.ToHexString(Data)}";

    private static int CountBits(int id, byte[] data)
    {
        (int bits, int crc, int run, int last) = (TrailerBits, 0, 0, 1);
        void Send(int value, int width)
        {
            while (--width >= 0)
            {
                int bit = (value >> width) & 1;
                crc = ((crc << 1) ^ (bit == crc >> 14 ? 0 : CrcPolynomial)) & 0x7FFF;
                run = bit == last ? run + 1 : 1;
                last = bit;
                bits++;
                if (run == 5)
                {
                    (bits, run, last) = (bits + 1, 1, bit ^ 1);
                }
            }
        }

        // Start of frame, identifier, three dominant bits, length.
        Send((id << 7) | data.Length, 19);
        foreach (byte value in data)
        {
            Send(value, 8);
        }

        Send(crc, 15);
        return bits;
    }
}
