using CsCheck;
using Scmt.Link.Framing;
using Scmt.Link.Track;
using Scmt.Tests.Support;

namespace Scmt.Tests.Link;

[TestClass]
internal sealed class FramingProperties
{
    private static readonly Gen<byte[]> Body = Gen.Byte.Array[1, Frame.MaxBodyBytes];

    private static readonly Gen<byte[]> Rubbish = Gen.OneOf(
        Gen.Byte.Array[0, 600],
        Gen.Const((byte)Frame.Sync).Array[1, 5],
        Gen.Byte.Select(length => new byte[] { Frame.Sync, length, (byte)~length }),
        Body.Select(body => Pipe.FrameOf(body))
            .SelectMany(frame => Gen.Int[1, frame.Length - 4].Select(n => frame[..n])));

    [TestMethod]
    public void EveryIntactFrameIsFoundAmongNoiseTruncatedFramesAndFalseHeaders() =>
        Gen.Select(Gen.Select(Rubbish.Array[0, 3], Body).Array[1, 5], Gen.Int[Frame.MaxBytes, 600]).Check(1000, run =>
        {
            (var parts, int bytesPerCycle) = run;
            byte[] stream =
                [.. parts.SelectMany(part => part.Item1.SelectMany(x => x).Concat(Pipe.FrameOf(part.Item2)))];
            CollectionAssert.AreEqual(
                parts.Select(part => Convert.ToHexString(part.Item2)).ToList(),
                Receive(stream, bytesPerCycle).ConvertAll(Convert.ToHexString));
        });

    [TestMethod]
    public void NoFrameWithFlippedBitsIsAccepted() =>
        Gen.Select(Body, Gen.Int[0, 100_000].Array[1, 12]).Check(3000, run =>
        {
            byte[] frame = Pipe.FrameOf(run.Item1);
            foreach (int bit in run.Item2.Select(bit => bit % (frame.Length * 8)).Distinct())
            {
                frame[bit / 8] ^= (byte)(1 << (bit % 8));
            }

            Assert.IsEmpty(Receive(frame, frame.Length));
        });

    [TestMethod]
    public void TheManualsExampleIsWhatTheWriterSends() => Assert.Contains(
        BitConverter.ToString(Pipe.FrameOf(1, 0)).Replace('-', ' '),
        File.ReadAllText(Path.Combine(Repository.Root, "docs", "protocols.md")));

    private static List<byte[]> Receive(byte[] stream, int bytesPerCycle)
    {
        var pipe = new Pipe(stream.Length);
        var reader = new FrameReader(pipe, TrackLink.FramePatienceMs);
        List<byte[]> bodies = [];
        foreach ((int cycle, byte[] chunk) in
            stream.Chunk(bytesPerCycle).Concat(Enumerable.Repeat<byte[]>([], 30)).Index())
        {
            pipe.Write(chunk);
            bodies.AddRange(Pipe.Bodies(reader, int.MaxValue - 200 + (cycle * 50)));
        }

        return bodies;
    }
}
