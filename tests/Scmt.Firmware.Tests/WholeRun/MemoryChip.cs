using Scmt.Drivers;
using Scmt.Onboard;
using Scmt.Ports;

namespace Scmt.Firmware.Tests.WholeRun;

/// <summary>An SPI chip that takes anything and answers nothing.</summary>
internal class MemoryChip : ISpiDevice
{
    private const int MaxTransferBytes = 16_384;

    public void Write(byte[] buffer, int offset, int count)
    {
        if (count > MaxTransferBytes)
        {
            Assert.AreEqual(MaxTransferBytes, count, "bytes in one SPI transfer");
        }
    }

    public virtual void Transfer(byte[] sent, int sentOffset, byte[] received, int receivedOffset, int count) =>
        System.Array.Clear(received, receivedOffset, count);
}

/// <summary>A display that always says that it shows a picture.</summary>
internal sealed class MemoryDisplay : MemoryChip
{
    public override void Transfer(byte[] sent, int sentOffset, byte[] received, int receivedOffset, int count) =>
        received[receivedOffset + 1] = 0x9C;
}

/// <summary>The panel's chain of shift registers.</summary>
internal sealed class MemoryPanel : MemoryChip
{
    public CabInput Closed;
    public Lamp Lit;

    public override void Transfer(byte[] sent, int sentOffset, byte[] received, int receivedOffset, int count)
    {
        int levels = ~(int)Closed;
        received[receivedOffset] = (byte)(levels >> 24);
        received[receivedOffset + 1] = (byte)(levels >> 16);
        received[receivedOffset + 2] = (byte)(levels >> 8);
        received[receivedOffset + 3] = (byte)levels;
        received[receivedOffset + ShiftRegisterPanel.InputChips + ShiftRegisterPanel.LampChips] = sent[sentOffset];
        Lit = (Lamp)((sent[sentOffset + count - 2] << 8) | sent[sentOffset + count - 1]);
    }
}
