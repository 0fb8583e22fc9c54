using Scmt.Bench;
using Scmt.Ports;

namespace Scmt.Rig;

/// <summary>A board since its last start. It hands out what the rig has hung on each GPIO, and nothing else.</summary>
/// <param name="clock">Its uptime.</param>
/// <param name="files">Its flash.</param>
/// <param name="parts">By GPIO: an SPI chip by its select pin, a serial line by its transmit pin.</param>
internal sealed class BoardModel(IClock clock, IFileStore files, IReadOnlyDictionary<int, object> parts) : IBoard
{
    private readonly HashSet<int> _opened = [];

    public IClock Clock => clock;

    public IFileStore Files => files;

    public IInputPin OpenInput(int gpio) => Open<IInputPin>(gpio);

    public IOutputPin OpenOutput(int gpio) => Open<IOutputPin>(gpio);

    public IPwmOutput OpenBuzzer(int gpio) => Open<IPwmOutput>(gpio);

    public IPwmOutput OpenPwm(int gpio) => Open<IPwmOutput>(gpio);

    public IAnalogInput OpenAnalog(int gpio) => Open<IAnalogInput>(gpio);

    public ISpiDevice OpenSpi(int bus, int clockGpio, int outGpio, int inGpio, int selectGpio, int clockHz) =>
        Open<ISpiDevice>(selectGpio);

    public ISerialPort OpenSerial(int port, int transmitGpio, int receiveGpio) => Open<ISerialPort>(transmitGpio);

    private T Open<T>(int gpio) => _opened.Add(gpio) && parts.GetValueOrDefault(gpio) is T part
        ? part
        : throw new BenchException($"the firmware opens GPIO {gpio} twice, or as something that is not wired there");
}
