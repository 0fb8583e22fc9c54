using System;
using Scmt.Drivers.Can;
using Scmt.Link.Framing;
using Scmt.Ports;

namespace Scmt.Link.Can;

/// <summary>
/// The link over CAN. Each write is one whole frame, whose body and CRC travel as one ISO-TP message; the header is
/// put back on arrival. docs/can.md explains the pacing.
/// </summary>
internal sealed class CanLink : ISerialPort
{
    public const int TracksideId = 0x120;
    public const int CabId = 0x121;

    private const int MaxMessageBytes = Frame.MaxBytes - Frame.HeaderBytes;
    private const int PollEveryMs = 10;
    private const int CheckEveryMs = 50;

    /// <summary>A partner that takes longer than this to answer is not merely in the middle of a cycle.</summary>
    private const int HurryMs = 50;

    /// <summary>A babbling node or a broken chip must not hold the cycle up.</summary>
    private const int MaxFramesPerPoll = 4;

    private readonly IClock _clock;
    private readonly Mcp2515 _chip;
    private readonly IsoTpReceiver _receiver;
    private readonly IsoTpSender _sender;
    private readonly Outbox _outbox;
    private readonly byte[] _arrived = new byte[2 * Frame.MaxBytes];
    private int _arrivedBytes;
    private int _checkedAtMs;
    private int _movedAtMs;

    public CanLink(ISpiDevice spi, IClock clock, int sendId, int receiveId)
    {
        _clock = clock;
        _chip = new Mcp2515(spi, sendId, receiveId);
        _receiver = new IsoTpReceiver(_chip, MaxMessageBytes);
        _sender = new IsoTpSender(_chip, MaxMessageBytes);
        _outbox = new Outbox(_sender);
        _checkedAtMs = _movedAtMs = clock.NowMs - CheckEveryMs;
    }

    public int Read(byte[] buffer, int offset, int count)
    {
        Serve(0);
        count = count < _arrivedBytes ? count : _arrivedBytes;
        if (count > 0)
        {
            Array.Copy(_arrived, 0, buffer, offset, count);
            _arrivedBytes -= count;
            if (_arrivedBytes > 0)
            {
                Array.Copy(_arrived, count, _arrived, 0, _arrivedBytes);
            }
        }

        return count;
    }

    public void Write(byte[] buffer, int offset, int count) =>
        _outbox.Add(buffer, offset + Frame.HeaderBytes, count - Frame.HeaderBytes, _clock.NowMs);

    /// <summary>
    /// Moves frames in and out. Returns how much of <paramref name="idleMs"/> the board may sleep: none in the middle
    /// of a message, since the shortest sleep would cost 10 ms for every two frames.
    /// </summary>
    public int Serve(int idleMs)
    {
        int nowMs = _clock.NowMs;
        Mcp2515 chip = _chip;
        if (nowMs - _checkedAtMs >= (chip.Ready ? CheckEveryMs : PollEveryMs))
        {
            _checkedAtMs = nowMs;
            chip.Check();
        }

        if (!chip.Ready)
        {
            _receiver.Abandon();
            _sender.Abandon();
        }
        else if (Exchange(nowMs) && nowMs - _movedAtMs < HurryMs &&
            (chip.ErrorFlags & (Mcp2515.SendPassive | Mcp2515.BusOff)) == 0)
        {
            return 0;
        }

        return idleMs < PollEveryMs ? idleMs : PollEveryMs;
    }

    /// <summary>Returns whether there is more to do.</summary>
    private bool Exchange(int nowMs)
    {
        for (int room = MaxFramesPerPoll; room > 0 && _chip.TryReceive(); room--)
        {
            _movedAtMs = nowMs;
            if ((_chip.Received[Mcp2515.ReceivedData] & 0xF0) == IsoTp.FlowControl)
            {
                _sender.Take(nowMs);
                continue;
            }

            int length = _receiver.Take(nowMs);
            if (length > Frame.CheckBytes)
            {
                Deliver(length);
            }
        }

        if (_receiver.Busy)
        {
            _receiver.Step(nowMs);
        }

        if (!_sender.Busy && _outbox.HasWork && _outbox.TryBeginNext(nowMs))
        {
            _movedAtMs = nowMs;
        }

        if (_sender.Busy)
        {
            _sender.Step(nowMs);
        }

        return _receiver.Busy || _sender.Busy || _outbox.HasWork;
    }

    private void Deliver(int length)
    {
        int at = _arrivedBytes;
        if (at + Frame.HeaderBytes + length <= _arrived.Length)
        {
            int bodyBytes = length - Frame.CheckBytes;
            _arrived[at] = Frame.Sync;
            _arrived[at + 1] = (byte)bodyBytes;
            _arrived[at + 2] = (byte)~bodyBytes;
            Array.Copy(_receiver.Message, 0, _arrived, at + Frame.HeaderBytes, length);
            _arrivedBytes = at + Frame.HeaderBytes + length;
        }
    }
}
