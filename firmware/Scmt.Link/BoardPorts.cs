using Scmt.Drivers.Can;
using Scmt.Link.Can;
using Scmt.Ports;
using static Scmt.Link.SharedPins;

namespace Scmt.Link;

/// <summary>Opens what both boards have.</summary>
internal static class BoardPorts
{
    // COM1 belongs to the debugger whenever no PC is on the native USB port at boot.
    private const int LinkPort = 2;
    private const int HostPort = 3;
    private const int SharedBus = 2;

    /// <summary>The link that the jumper selects. The identifiers count only on CAN.</summary>
    public static ISerialPort OpenLink(IBoard board, int sendId, int receiveId) => board.OpenInput(CanJumper).Read()
        ? new CanLink(OpenOnSharedBus(board, CanSelect, Mcp2515.ClockHz), board.Clock, sendId, receiveId)
        : board.OpenSerial(LinkPort, LinkTransmit, LinkReceive);

    public static bool IsBare(IBoard board) => !board.OpenInput(WiredJumper).Read();

    public static ISerialPort OpenHost(IBoard board) => board.OpenSerial(HostPort, HostTransmit, HostReceive);

    public static ISpiDevice OpenOnSharedBus(IBoard board, int selectGpio, int clockHz) =>
        board.OpenSpi(SharedBus, BusClock, BusOut, BusIn, selectGpio, clockHz);
}
