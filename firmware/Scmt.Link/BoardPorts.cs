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

    public static ISerialPort OpenUartLink(IBoard board) => board.OpenSerial(LinkPort, LinkTransmit, LinkReceive);

    public static ISerialPort OpenHost(IBoard board) => board.OpenSerial(HostPort, HostTransmit, HostReceive);

    public static ISpiDevice OpenOnSharedBus(IBoard board, int selectGpio, int clockHz) =>
        board.OpenSpi(SharedBus, BusClock, BusOut, BusIn, selectGpio, clockHz);
}
