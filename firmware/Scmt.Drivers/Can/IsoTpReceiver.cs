using System;
using static Scmt.Drivers.Can.IsoTp;

namespace Scmt.Drivers.Can;

/// <summary>Puts messages together, and never invites more frames than the chip's two buffers hold.</summary>
internal sealed class IsoTpReceiver(Mcp2515 chip, int maxBytes)
{
    private const int Data = Mcp2515.ReceivedData;

    private readonly byte[] _flowControl = new byte[Mcp2515.SendBytes];
    private int _length;
    private int _filled;
    private int _sequence;
    private int _blockLeft;
    private int _heardAtMs;
    private bool _mustAnswer;

    /// <summary>It has room for the last frame's padding.</summary>
    public readonly byte[] Message = new byte[maxBytes + FrameBytes];

    /// <summary>A message is under way, or flow control is still to be sent.</summary>
    public bool Busy;

    /// <summary>Takes the chip's frame. Returns the length of <see cref="Message"/> once it is whole, else 0.</summary>
    public int Take(int nowMs)
    {
        byte[] frame = chip.Received;
        int head = frame[Data];
        int type = head & 0xF0;
        if (type == ConsecutiveFrame)
        {
            if (_blockLeft == 0 || head != (ConsecutiveFrame | (_sequence++ & 0x0F)))
            {
                Abandon();
                return 0;
            }

            Array.Copy(frame, Data + 1, Message, _filled, FrameBytes);
            _filled += FrameBytes;
            _heardAtMs = nowMs;
            if (_filled >= _length)
            {
                Abandon();
                return _length;
            }

            _mustAnswer = --_blockLeft == 0;
        }
        else if (type == FirstFrame)
        {
            int length = ((head & 0x0F) << 8) | frame[Data + 1];
            if (length > FrameBytes)
            {
                Array.Copy(frame, Data + 2, Message, 0, FirstFrameBytes);
                _length = length;
                _filled = FirstFrameBytes;
                _sequence = 1;
                _blockLeft = 0;
                _heardAtMs = nowMs;
                Busy = _mustAnswer = true;
            }
        }
        else if (head > SingleFrame && head <= FrameBytes)
        {
            Abandon();
            Array.Copy(frame, Data + 1, Message, 0, head);
            return head;
        }

        return 0;
    }

    /// <summary>While <see cref="Busy"/>, after the chip's buffers have been emptied.</summary>
    public void Step(int nowMs)
    {
        if (nowMs - _heardAtMs >= TimeoutMs)
        {
            Abandon();
        }
        else if (_mustAnswer && (chip.Status & Mcp2515.ControlPending) == 0)
        {
            // Nothing holds back the next message's first frame, so the last block leaves it a buffer.
            _blockLeft = _length - _filled > 2 * FrameBytes ? 2 : 1;
            _mustAnswer = false;
            bool fits = _length <= maxBytes;
            _flowControl[1] = (byte)(FlowControl | (fits ? ContinueToSend : Overflow));
            _flowControl[2] = (byte)_blockLeft;
            chip.SendControl(_flowControl);
            if (!fits)
            {
                Abandon();
            }
        }
    }

    public void Abandon()
    {
        Busy = _mustAnswer = false;
        _blockLeft = 0;
    }
}
