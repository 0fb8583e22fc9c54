using Scmt.Signalling.Eurobalise;

namespace Scmt.Signalling.Payload;

/// <summary>Reads fields of up to 21 bits from the 10-bit blocks that the receiver gives.</summary>
internal sealed class BitReader
{
    private short[] _blocks;
    private int _blockCount;
    private int _nextBlock;
    private int _held;
    private int _heldBits;

    /// <summary>Bits not yet read; negative after reading past the end, which gives zeros.</summary>
    public int Remaining;

    public void Begin(short[] blocks, int blockCount)
    {
        _blocks = blocks;
        _blockCount = blockCount;
        _nextBlock = _heldBits = 0;
        Remaining = blockCount * TelegramFormat.BlockBits;
    }

    public int Read(int bits)
    {
        for (; _heldBits < bits; _heldBits += TelegramFormat.BlockBits)
        {
            _held = (_held << TelegramFormat.BlockBits) | (_nextBlock < _blockCount ? _blocks[_nextBlock++] : 0);
        }

        _heldBits -= bits;
        Remaining -= bits;
        return (_held >> _heldBits) & ((1 << bits) - 1);
    }

    public void Skip(int bits)
    {
        while (bits > 0)
        {
            int taken = bits < 20 ? bits : 20;
            Read(taken);
            bits -= taken;
        }
    }
}
