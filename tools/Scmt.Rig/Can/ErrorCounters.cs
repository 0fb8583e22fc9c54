namespace Scmt.Rig.Can;

/// <summary>A CAN node's fault confinement (ISO 11898-1).</summary>
internal sealed class ErrorCounters
{
    private const int Warning = 96;
    private const int Passive = 128;
    private const int RecoverySequences = 128;

    private int _recessiveSequences;

    public int Transmit { get; private set; }

    public int Receive { get; private set; }

    public bool IsBusOff => Transmit > byte.MaxValue;

    public bool IsPassive => Transmit >= Passive || Receive >= Passive;

    /// <summary>The six low bits of the MCP2515's EFLG.</summary>
    public int Flags =>
        (Math.Max(Transmit, Receive) >= Warning ? 0x01 : 0) | (Receive >= Warning ? 0x02 : 0) |
        (Transmit >= Warning ? 0x04 : 0) | (Receive >= Passive ? 0x08 : 0) | (Transmit >= Passive ? 0x10 : 0) |
        (IsBusOff ? 0x20 : 0);

    public void Clear() => Transmit = Receive = _recessiveSequences = 0;

    public void Sent() => Transmit = Math.Max(Transmit - 1, 0);

    public void SendFailed() => Transmit += 8;

    /// <summary>A node that is alone on the bus becomes passive, and never goes bus-off.</summary>
    public void NotAcknowledged() => Transmit += IsPassive ? 0 : 8;

    public void Received() => Receive = Math.Clamp(Receive - 1, 0, Passive - 1);

    public void ReceiveFailed() => Receive = Math.Min(Receive + 1, byte.MaxValue);

    public void SawElevenRecessiveBits()
    {
        if (IsBusOff && ++_recessiveSequences == RecoverySequences)
        {
            Clear();
        }
    }
}
