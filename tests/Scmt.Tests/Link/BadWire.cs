using Scmt.Ports;

namespace Scmt.Tests.Link;

/// <summary>One direction of a link that is worse than any UART: it also repeats and reorders whole frames.</summary>
internal sealed class BadWire(Random random, int bufferBytes) : ISerialPort
{
    private readonly PriorityQueue<byte[], (int Cycle, int Order)> _inFlight = new();
    private int _cycle;
    private int _order;

    public Pipe Received { get; } = new(bufferBytes);

    /// <summary>The chance of each kind of mishap, for each frame.</summary>
    public double Mishaps { get; set; }

    public int Read(byte[] buffer, int offset, int count) => Received.Read(buffer, offset, count);

    public void Write(byte[] buffer, int offset, int count)
    {
        for (int copies = Happens() ? 0 : Happens() ? 2 : 1; copies > 0; copies--)
        {
            byte[] frame = buffer[offset..(offset + (Happens() ? random.Next(1, count) : count))];
            frame[random.Next(frame.Length)] ^= (byte)(Happens() ? random.Next(1, 256) : 0);
            _inFlight.Enqueue(frame, (_cycle + (Happens() ? random.Next(2, 16) : 0), _order++));
        }
    }

    public void Deliver()
    {
        for (_cycle++; _inFlight.TryPeek(out _, out (int Cycle, int) due) && due.Cycle <= _cycle;)
        {
            Received.Write(_inFlight.Dequeue());
        }
    }

    private bool Happens() => random.NextDouble() < Mishaps;
}
