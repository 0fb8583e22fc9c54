using Scmt.Lines;
using Scmt.Lines.Compiler;
using Scmt.Link.Host;
using Scmt.Link.Track;
using Scmt.Ports;
using Scmt.Signalling.Codes;
using Scmt.Signalling.Eurobalise;
using Scmt.Signalling.Payload;
using Scmt.Tests.Eurobalise;
using Scmt.Trackside;
using Scmt.Trackside.Line;

namespace Scmt.Tests.Trackside;

/// <summary>The trackside's world with a compiled line loaded, and the cab's end of the link listening to it.</summary>
internal sealed class Lineside : IEdgeListener
{
    public const int CycleMs = 50;

    private readonly CabLinkEnd _cab;
    private readonly BaliseReceiver _receiver = new();
    private int _nowMs;

    public Lineside(LineDescription line)
    {
        Queue<byte> up = new(), down = new();
        World = new World(new Port(up, down));
        _cab = new CabLinkEnd(new Port(down, up), this);
        Compiled = LineCompiler.Compile(line);
        Assert.AreEqual(HostResult.Done, World.Load(Compiled.Image), "The trackside refuses the image.");
        Run(4 * CycleMs);
    }

    public World World { get; }

    public CompiledLine Compiled { get; }

    public Railway Railway => World.Railway;

    public CodeDecoder Decoder { get; } = new(new CodePlan(), new CodeTolerances());

    public List<(bool Second, bool Rising, int TimeMs)> Edges { get; } = [];

    public static int Mm(double metres) => (int)Math.Round(metres * 1000);

    public static LineDescription Line(double lengthM, params Signal[] signals) =>
        new() { LengthM = lengthM, Speeds = [new(0, [140, 140, 140, 140])], Signals = signals };

    public void Run(int durationMs)
    {
        for (int endMs = _nowMs + durationMs; _nowMs < endMs;)
        {
            _nowMs += CycleMs;
            World.Step(_nowMs, CycleMs);
            _cab.Exchange(_nowMs, 500);
            Decoder.Update(_cab.TimeMs);
        }
    }

    /// <summary>Puts the head at a place, with no memory of the signals behind.</summary>
    public TrackCode CodeAt(double atM)
    {
        Railway.Circuits.Place(Mm(atM));
        return CodeOnReaching(atM);
    }

    public TrackCode CodeOnReaching(double atM)
    {
        Railway.Circuits.Follow(Mm(atM));
        return Railway.Circuits.Code;
    }

    /// <returns>What a PI says, or null unless both its balises are heard, decode and agree.</returns>
    public PiData? Pass(int index, int seed = 1)
    {
        int piMm = Mm(Compiled.Pis[index].AtM);
        Railway.Balises.Place(piMm, seed);
        Railway.Balises.Follow(piMm + LineImageFormat.BaliseSpacingMm + 1);
        Run(2 * CycleMs);

        var parser = new PayloadParser();
        var pi = new PiData();
        int read = 0;
        for (; _cab.Balises.Count > 0; _cab.Balises.RemoveFirst())
        {
            _receiver.Begin(_cab.Balises.At(0).Bits, 0, _cab.Balises.At(0).BitCount);
            _receiver.Finish();
            if (_receiver.Step() == ReceiverResult.Accepted &&
                parser.TryReadHeader(_receiver.Blocks, _receiver.BlockCount) &&
                parser.PiNumber == index && parser.IsSecondBalise == (read == 1) && parser.TryReadPackets(pi))
            {
                pi.Kind = parser.Kind;
                read++;
            }
        }

        return read == 2 ? pi : null;
    }

    public void OnEdge(bool secondCarrier, bool rising, int timeMs)
    {
        Edges.Add((secondCarrier, rising, timeMs));
        Decoder.Edge(secondCarrier ? Carrier.Second : Carrier.Base, rising, timeMs);
    }

    public void OnEdgesLost() => Decoder.EdgesLost();

    private sealed class Port(Queue<byte> incoming, Queue<byte> outgoing) : ISerialPort
    {
        public int Read(byte[] buffer, int offset, int count)
        {
            int taken = 0;
            while (taken < count && incoming.TryDequeue(out byte value))
            {
                buffer[offset + taken++] = value;
            }

            return taken;
        }

        public void Write(byte[] buffer, int offset, int count)
        {
            foreach (byte value in buffer.AsSpan(offset, count))
            {
                outgoing.Enqueue(value);
            }
        }
    }
}
