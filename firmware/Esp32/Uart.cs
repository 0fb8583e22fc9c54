using System.IO.Ports;
using Scmt.Ports;

namespace Scmt.Esp32;

internal sealed class Uart : ISerialPort
{
    public const int Baud = 115_200;

    /// <summary>Outlasts a pause of 350 ms, such as a write to flash.</summary>
    private const int ReceiveBufferBytes = 4096;

    /// <summary>A write waits only for what does not fit the 128-byte FIFO: 23 ms for the longest frame.</summary>
    private const int WriteTimeoutMs = 500;

    private readonly SerialPort _port;

    public Uart(SerialPort port)
    {
        _port = port;
        port.ReadBufferSize = ReceiveBufferBytes;
        port.WriteTimeout = WriteTimeoutMs;
        port.Open();

        // Out of reach, or every arrival would raise an event on another thread, listener or not.
        port.ReceivedBytesThreshold = ReceiveBufferBytes + 1;
    }

    public int Read(byte[] buffer, int offset, int count)
    {
        // SerialPort.Read waits until it has all that it was asked for.
        int arrived = _port.BytesToRead;
        count = arrived < count ? arrived : count;
        return count == 0 ? 0 : _port.Read(buffer, offset, count);
    }

    public void Write(byte[] buffer, int offset, int count) => _port.Write(buffer, offset, count);
}
