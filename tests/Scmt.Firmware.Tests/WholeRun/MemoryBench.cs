using Scmt.Link;
using Scmt.Link.Framing;
using Scmt.Link.Host;
using Scmt.Onboard;
using Scmt.Onboard.Core;
using Scmt.Onboard.Host;
using Scmt.Onboard.Supervision;
using Scmt.Trackside;
using Scmt.Trackside.Host;

namespace Scmt.Firmware.Tests.WholeRun;

/// <summary>Both firmwares on one processor and one simulated clock, with their relays and a host.</summary>
internal sealed class MemoryBench
{
    private const int TickMs = 10;
    private const int WatchdogMs = 300;
    private const int ChunkBytes = 64;

    private readonly MemoryBoard _cabBoard = new();
    private readonly MemoryBoard _tracksideBoard = new();
    private readonly CabBoard _cab;
    private readonly TracksideBoard _trackside;
    private readonly CycleMeter _cabMeter;
    private readonly CycleMeter _tracksideMeter;
    private readonly FrameReader _fromCab;
    private readonly FrameReader _fromTrackside;
    private readonly FrameWriter _toTrackside;
    private int _cabDueMs;
    private int _tracksideDueMs;
    private int _fedAtMs = -WatchdogMs;
    private bool _feedHigh;
    private int _reply;

    public readonly MemoryPanel Panel = new();
    public int NowMs;
    public Mode Mode;
    public BrakeCause Causes;
    public int SpeedTenthsKmh;

    public MemoryBench(CycleMeter cabMeter, CycleMeter tracksideMeter)
    {
        _cabMeter = cabMeter;
        _tracksideMeter = tracksideMeter;
        _cabBoard.Pin(SharedPins.WiredJumper).Level = true;
        _tracksideBoard.Pin(SharedPins.WiredJumper).Level = true;
        _cabBoard.Attach(CabPins.PanelSelect, Panel);
        _cabBoard.Attach(CabPins.DisplaySelect, new MemoryDisplay());
        _cabBoard.Serial(SharedPins.LinkTransmit).Join(_tracksideBoard.Serial(SharedPins.LinkTransmit));
        MemorySerial cabHost = new MemorySerial().Join(_cabBoard.Serial(SharedPins.HostTransmit));
        MemorySerial tracksideHost = new MemorySerial().Join(_tracksideBoard.Serial(SharedPins.HostTransmit));
        _fromCab = new FrameReader(cabHost, HostProtocol.FramePatienceMs);
        _fromTrackside = new FrameReader(tracksideHost, HostProtocol.FramePatienceMs);
        _toTrackside = new FrameWriter(tracksideHost);
        _cab = new CabBoard(_cabBoard);
        _trackside = new TracksideBoard(_tracksideBoard);

        Begin(new FrameWriter(cabHost), HostProtocol.HelloCommand).Send();
        Begin(_toTrackside, HostProtocol.HelloCommand);
        Finish();
    }

    /// <summary>As the trackside board sees it, behind the relay and the watchdog.</summary>
    public bool BrakeReleased => _tracksideBoard.Pin(TracksidePins.BrakeReleased).Level;

    public void Upload(byte[] image)
    {
        Begin(TracksideCommand.BeginLine).Write32(image.Length);
        Finish();
        for (int offset = 0; offset < image.Length; offset += ChunkBytes)
        {
            int left = image.Length - offset;
            Begin(TracksideCommand.LineChunk).Write32(offset);
            _toTrackside.WriteBytes(image, offset, left < ChunkBytes ? left : ChunkBytes);
            Finish();
        }

        Begin(TracksideCommand.CommitLine);
        Finish();
    }

    public void PlaceTrain(int atM, int brakedMassPercent, int massT, int lengthM)
    {
        Begin(TracksideCommand.PlaceTrain).Write32(atM * 1000);
        _toTrackside.Write8(brakedMassPercent);
        _toTrackside.Write8(0);
        _toTrackside.Write16(massT);
        _toTrackside.Write16(lengthM);
        _toTrackside.Write32(1);
        Finish();
    }

    public void Roll(int speedKmh)
    {
        Begin(TracksideCommand.Roll).Write32(speedKmh * 2_500_000 / 9);
        Finish();
    }

    public void Press(CabInput button, int heldMs = 200)
    {
        Panel.Closed |= button;
        Run(heldMs);
        Panel.Closed &= ~button;
        Run(200);
    }

    public void Run(int durationMs)
    {
        for (int endMs = NowMs + durationMs; NowMs < endMs;)
        {
            _cabBoard.NowMs = NowMs;
            _tracksideBoard.NowMs = NowMs;
            PollBoards();
            MoveRelays();
            NowMs += TickMs;
            if (NowMs % CycleTimer.PeriodMs == 0)
            {
                _cabMeter.EndCycle();
                _tracksideMeter.EndCycle();
                Listen();
            }
        }
    }

    private static FrameWriter Begin(FrameWriter writer, int command)
    {
        writer.Begin(command);
        writer.Write8(0);
        return writer;
    }

    private FrameWriter Begin(TracksideCommand command) => Begin(_toTrackside, (int)command);

    private void Finish()
    {
        _toTrackside.Send();
        _reply = -1;
        for (int endMs = NowMs + 2000; _reply < 0 && NowMs < endMs;)
        {
            Run(CycleTimer.PeriodMs);
        }

        Assert.AreEqual((int)HostResult.Done, _reply, "the trackside board's reply");
    }

    private void PollBoards()
    {
        if (NowMs >= _tracksideDueMs)
        {
            _tracksideMeter.BeginPoll();
            _tracksideDueMs = NowMs + _trackside.Poll();
            _tracksideMeter.EndPoll();
        }

        if (NowMs >= _cabDueMs)
        {
            _cabMeter.BeginPoll();
            _cabDueMs = NowMs + _cab.Poll();
            _cabMeter.EndPoll();
        }
    }

    private void MoveRelays()
    {
        bool feedHigh = _cabBoard.Pin(CabPins.WatchdogFeed).Level;
        _fedAtMs = feedHigh && !_feedHigh ? NowMs : _fedAtMs;
        _feedHigh = feedHigh;

        bool supplied = NowMs - _fedAtMs < WatchdogMs;
        bool released = supplied && _cabBoard.Pin(CabPins.BrakeRelay).Level;
        bool traction = supplied && _cabBoard.Pin(CabPins.TractionConsent).Level;
        _cabBoard.Pin(CabPins.BrakeRelayFeedback).Level = released;
        _tracksideBoard.Pin(TracksidePins.BrakeReleased).Level = released;
        _tracksideBoard.Pin(TracksidePins.TractionAllowed).Level = traction;
    }

    private void Listen()
    {
        _fromTrackside.Fill();
        while (_fromTrackside.Next(NowMs))
        {
            if (_fromTrackside.Type == HostProtocol.ReplyMessage)
            {
                _reply = _fromTrackside.Read16() & 0xFF;
            }
        }

        _fromCab.Fill();
        while (_fromCab.Next(NowMs))
        {
            if (_fromCab.Type == (int)CabMessage.Status)
            {
                // Lamps and icons come between the mode and the causes.
                Mode = (Mode)(_fromCab.Read32() >> 24);
                _fromCab.Read32();
                _fromCab.Read16();
                Causes = (BrakeCause)_fromCab.Read32();
                SpeedTenthsKmh = _fromCab.Read16();
            }
        }
    }
}
