using System;
using static Scmt.Drivers.Can.IsoTp;

namespace Scmt.Drivers.Can;

/// <summary>Sends one message at a time, as fast as the receiver's flow control allows.</summary>
internal sealed class IsoTpSender(Mcp2515 chip, int maxBytes)
{
    private const int ClockStepMs = 10;
    private const int LongestSeparationMs = 0x7F;

    private readonly byte[] _first = new byte[Mcp2515.SendBytes];
    private readonly byte[] _second = new byte[Mcp2515.SendBytes];
    private readonly byte[] _message = new byte[maxBytes + FrameBytes];
    private int _length;
    private int _sent;
    private int _sequence;
    private int _blockLeft;
    private int _separationMs;
    private int _movedAtMs;

    public bool Busy;

    /// <summary>The latest message was given up before its end.</summary>
    public bool Failed;

    /// <summary>Begins a message, while not <see cref="Busy"/>.</summary>
    public void Begin(byte[] bytes, int offset, int count, int nowMs)
    {
        Array.Copy(bytes, offset, _message, 0, count);
        _length = count;
        _sent = _separationMs = 0;
        _sequence = _blockLeft = 1;
        _movedAtMs = nowMs;
        Busy = true;
        Failed = false;
    }

    /// <summary>Takes the chip's frame, which is flow control.</summary>
    public void Take(int nowMs)
    {
        if (!Busy || _blockLeft != 0)
        {
            return;
        }

        byte[] frame = chip.Received;
        int flow = frame[Mcp2515.ReceivedData] & 0x0F;
        _movedAtMs = nowMs;
        if (flow == ContinueToSend)
        {
            int block = frame[Mcp2515.ReceivedData + 1];
            int separation = frame[Mcp2515.ReceivedData + 2];
            _blockLeft = block == 0 ? _length : block;
            _separationMs = separation == 0 ? 0 : SeparationMs(separation) + ClockStepMs;
        }
        else if (flow != Wait)
        {
            Abandon();
        }
    }

    /// <summary>While <see cref="Busy"/>, after the chip's buffers have been emptied.</summary>
    public void Step(int nowMs)
    {
        int waitedMs = nowMs - _movedAtMs;
        if (_blockLeft == 0 || (chip.Status & Mcp2515.DataPending) != 0)
        {
            if (waitedMs >= TimeoutMs)
            {
                chip.AbortData();
                Abandon();
            }

            return;
        }

        if (waitedMs < _separationMs)
        {
            return;
        }

        _movedAtMs = nowMs;
        if (_sent == 0)
        {
            FillOpening();
        }
        else
        {
            FillConsecutive(_first);
        }

        bool two = _blockLeft > 0 && _sent < _length && _separationMs == 0;
        if (two)
        {
            FillConsecutive(_second);
        }

        chip.SendData(_first, two ? _second : null);
        Busy = _sent < _length;
    }

    public void Abandon()
    {
        Failed |= Busy;
        Busy = false;
    }

    /// <summary>STmin: F1 to F9 are fractions of a millisecond, and a reserved value counts as the longest.</summary>
    private static int SeparationMs(int code) =>
        code <= LongestSeparationMs ? code : code >= 0xF1 && code <= 0xF9 ? 1 : LongestSeparationMs;

    private void FillOpening()
    {
        _blockLeft = 0;
        if (_length <= FrameBytes)
        {
            _first[1] = (byte)(SingleFrame | _length);
            Array.Copy(_message, 0, _first, 2, _sent = FrameBytes);
        }
        else
        {
            _first[1] = (byte)(FirstFrame | (_length >> 8));
            _first[2] = (byte)_length;
            Array.Copy(_message, 0, _first, 3, _sent = FirstFrameBytes);
        }
    }

    private void FillConsecutive(byte[] frame)
    {
        frame[1] = (byte)(ConsecutiveFrame | (_sequence++ & 0x0F));
        Array.Copy(_message, _sent, frame, 2, FrameBytes);
        _sent += FrameBytes;
        _blockLeft--;
    }
}
