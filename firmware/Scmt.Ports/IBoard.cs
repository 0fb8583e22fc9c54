namespace Scmt.Ports;

/// <summary>
/// A microcontroller's peripherals, by GPIO number. This is all that an app implements; the firmware knows what hangs
/// on each pin, and opens each once, at start-up.
/// </summary>
public interface IBoard
{
    IClock Clock { get; }

    IFileStore Files { get; }

    /// <summary>An input with a pull-up, for a contact to ground.</summary>
    IInputPin OpenInput(int gpio);

    IOutputPin OpenOutput(int gpio);

    IPwmOutput OpenBuzzer(int gpio);

    IPwmOutput OpenPwm(int gpio);

    IAnalogInput OpenAnalog(int gpio);

    /// <summary>
    /// A chip in SPI mode 0, selected by a low level. Several may share a bus, which is 1 or 2. A bus keeps the clock
    /// of its first chip, so the slowest must be opened first. One transfer takes at most 16,384 bytes.
    /// </summary>
    ISpiDevice OpenSpi(int bus, int clockGpio, int outGpio, int inGpio, int selectGpio, int clockHz);

    /// <summary>COM2 or COM3 at 115200 baud, 8N1, with a receive buffer of at least 512 bytes.</summary>
    ISerialPort OpenSerial(int port, int transmitGpio, int receiveGpio);
}
