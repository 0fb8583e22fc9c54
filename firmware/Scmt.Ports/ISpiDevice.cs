namespace Scmt.Ports;

/// <summary>One chip on an SPI bus. It is selected for the length of each call, which ends with the last bit.</summary>
public interface ISpiDevice
{
    void Write(byte[] buffer, int offset, int count);

    /// <summary>Sends <paramref name="count"/> bytes, and receives as many at the same time.</summary>
    void Transfer(byte[] sent, int sentOffset, byte[] received, int receivedOffset, int count);
}
