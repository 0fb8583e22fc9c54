namespace Scmt.Ports;

/// <summary>A byte stream that may lose, damage or delay bytes.</summary>
public interface ISerialPort
{
    /// <summary>Takes up to <paramref name="count"/> bytes that have arrived, and says how many. Never waits.</summary>
    int Read(byte[] buffer, int offset, int count);

    /// <summary>Queues bytes for sending.</summary>
    void Write(byte[] buffer, int offset, int count);
}
