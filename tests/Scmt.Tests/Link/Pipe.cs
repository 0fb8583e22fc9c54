using Scmt.Link.Framing;
using Scmt.Ports;

namespace Scmt.Tests.Link;

/// <summary>A buffer of bytes that takes no time and allocates nothing. What does not fit is dropped.</summary>
internal sealed class Pipe(int capacity = 8192) : ISerialPort
{
    private readonly Queue<byte> _bytes = new(capacity);

    public static byte[] FrameOf(params byte[] body)
    {
        var pipe = new Pipe(Frame.MaxBytes);
        var writer = new FrameWriter(pipe);
        writer.Begin(body[0]);
        writer.WriteBytes(body, 1, body.Length - 1);
        writer.Send();
        return [.. pipe._bytes];
    }

    /// <summary>Takes every frame that the reader has ready, and returns their bodies.</summary>
    public static List<byte[]> Bodies(FrameReader reader, int nowMs)
    {
        List<byte[]> bodies = [];
        reader.Fill();
        while (reader.Next(nowMs))
        {
            bodies.Add([(byte)reader.Type, .. new byte[reader.Remaining]]);
            reader.ReadRest(bodies[^1], 1);
        }

        return bodies;
    }

    public int Read(byte[] buffer, int offset, int count)
    {
        count = Math.Min(count, _bytes.Count);
        for (int i = 0; i < count; i++)
        {
            buffer[offset + i] = _bytes.Dequeue();
        }

        return count;
    }

    public void Write(byte[] buffer, int offset, int count)
    {
        for (int i = 0; i < count && _bytes.Count < capacity; i++)
        {
            _bytes.Enqueue(buffer[offset + i]);
        }
    }

    public void Write(byte[] bytes) => Write(bytes, 0, bytes.Length);

    public void Clear() => _bytes.Clear();
}

internal sealed class Duplex(ISerialPort incoming, ISerialPort outgoing) : ISerialPort
{
    public int Read(byte[] buffer, int offset, int count) => incoming.Read(buffer, offset, count);

    public void Write(byte[] buffer, int offset, int count) => outgoing.Write(buffer, offset, count);
}
