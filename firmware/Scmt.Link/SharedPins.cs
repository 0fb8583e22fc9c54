namespace Scmt.Link;

/// <summary>The GPIOs that do the same job on both boards, each an ESP32-S3-DevKitC-1.</summary>
internal static class SharedPins
{
    /// <summary>
    /// Closed on the full bench. Open on a bare board, for which the PC stands in for all that is missing.
    /// </summary>
    public const int WiredJumper = 1;

    /// <summary>Closed for CAN as the link, open for UART.</summary>
    public const int CanJumper = 2;

    public const int LinkTransmit = 17;
    public const int LinkReceive = 18;

    // The board's own USB-to-UART bridge.
    public const int HostTransmit = 43;
    public const int HostReceive = 44;

    // The SPI bus of the CAN controller, and in the cab of the panel too.
    public const int BusClock = 40;
    public const int BusOut = 41;
    public const int BusIn = 42;
    public const int CanSelect = 21;
}
