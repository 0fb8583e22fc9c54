using System;
using System.Collections;
using System.Device.Adc;
using System.Device.Gpio;
using System.Device.Pwm;
using System.Device.Spi;
using System.IO.Ports;
using nanoFramework.Hardware.Esp32;
using Scmt.Ports;

namespace Scmt.Esp32;

/// <summary>An ESP32-S3's peripherals. Only its files catch exceptions: any other ends the firmware.</summary>
internal sealed class Esp32Board : IBoard, IClock
{
    private const int FirstAnalogGpio = 1;
    private const int LastAnalogGpio = 10;

    private readonly GpioController _gpio = new();
    private readonly ArrayList _outputs = [];
    private readonly int[] _busClocksHz = new int[2];
    private int _pwmTimersUsed;

    public IClock Clock => this;

    public IFileStore Files { get; } = new FlashFiles();

    /// <summary>Moves in steps of 10 ms, as sleeping does.</summary>
    public int NowMs => (int)Environment.TickCount64;

    public IInputPin OpenInput(int gpio) => new InputPin(_gpio.OpenPin(gpio, PinMode.InputPullUp));

    public IOutputPin OpenOutput(int gpio)
    {
        GpioPin pin = _gpio.OpenPin(gpio, PinMode.Output);
        _outputs.Add(pin);
        return new OutputPin(pin);
    }

    public IPwmOutput OpenBuzzer(int gpio) => new BuzzerOutput(OpenPwmChannel(gpio));

    public IPwmOutput OpenPwm(int gpio) => new PwmOutput(OpenPwmChannel(gpio));

    public IAnalogInput OpenAnalog(int gpio) => gpio is >= FirstAnalogGpio and <= LastAnalogGpio
        ? new AnalogInput(new AdcController().OpenChannel(gpio - FirstAnalogGpio))
        : throw new ArgumentException("GPIO " + gpio + " is not on ADC1");

    public ISpiDevice OpenSpi(int bus, int clockGpio, int outGpio, int inGpio, int selectGpio, int clockHz)
    {
        // The runtime clocks every chip on a bus at the rate of the first one opened.
        if (_busClocksHz[bus - 1] == 0)
        {
            _busClocksHz[bus - 1] = clockHz;
            Configuration.SetPinFunction(clockGpio, bus == 1 ? DeviceFunction.SPI1_CLOCK : DeviceFunction.SPI2_CLOCK);
            Configuration.SetPinFunction(outGpio, bus == 1 ? DeviceFunction.SPI1_MOSI : DeviceFunction.SPI2_MOSI);
            Configuration.SetPinFunction(inGpio, bus == 1 ? DeviceFunction.SPI1_MISO : DeviceFunction.SPI2_MISO);
        }
        else if (clockHz < _busClocksHz[bus - 1])
        {
            throw new ArgumentException("The slowest chip on SPI bus " + bus + " must be opened first");
        }

        return new SpiChip(SpiDevice.Create(new SpiConnectionSettings(bus, selectGpio) { ClockFrequency = clockHz }));
    }

    public ISerialPort OpenSerial(int port, int transmitGpio, int receiveGpio)
    {
        Configuration.SetPinFunction(transmitGpio, port == 2 ? DeviceFunction.COM2_TX : DeviceFunction.COM3_TX);
        Configuration.SetPinFunction(receiveGpio, port == 2 ? DeviceFunction.COM2_RX : DeviceFunction.COM3_RX);
        return new Uart(new SerialPort("COM" + port, Uart.Baud));
    }

    /// <summary>Drops the relays at once, where the watchdog would take its time.</summary>
    public void LowerOutputs()
    {
        foreach (GpioPin pin in _outputs)
        {
            pin.Write(PinValue.Low);
        }
    }

    private PwmChannel OpenPwmChannel(int gpio)
    {
        // Channels share a timer, and so a frequency, in pairs. Every other one gives each output its own.
        Configuration.SetPinFunction(gpio, _pwmTimersUsed++ switch
        {
            0 => DeviceFunction.PWM1,
            1 => DeviceFunction.PWM3,
            2 => DeviceFunction.PWM5,
            3 => DeviceFunction.PWM7,
            _ => throw new InvalidOperationException("No PWM timer is left for GPIO " + gpio),
        });

        // The pin floats until its channel has been started.
        PwmChannel channel = PwmChannel.CreateFromPin(gpio, frequency: 1000, dutyCyclePercentage: 0);
        channel.Start();
        channel.Stop();
        return channel;
    }
}
