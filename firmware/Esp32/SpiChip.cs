using System;
using System.Device.Spi;
using Scmt.Ports;

namespace Scmt.Esp32;

/// <summary>Each span is a small object on the heap; the library has no call that takes a part of an array.</summary>
internal sealed class SpiChip(SpiDevice device) : ISpiDevice
{
    public void Write(byte[] buffer, int offset, int count) => device.Write(new SpanByte(buffer, offset, count));

    public void Transfer(byte[] sent, int sentOffset, byte[] received, int receivedOffset, int count) =>
        device.TransferFullDuplex(new SpanByte(sent, sentOffset, count), new SpanByte(received, receivedOffset, count));
}
