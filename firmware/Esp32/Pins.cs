using System.Device.Adc;
using System.Device.Gpio;
using System.Device.Pwm;
using Iot.Device.Buzzer;
using Scmt.Ports;

namespace Scmt.Esp32;

internal sealed class InputPin(GpioPin pin) : IInputPin
{
    public bool Read() => (int)pin.Read() == 0;
}

internal sealed class OutputPin : IOutputPin
{
    private readonly GpioPin _pin;
    private bool _high;

    public OutputPin(GpioPin pin)
    {
        _pin = pin;
        pin.Write(PinValue.Low);
    }

    public void Write(bool high)
    {
        // GpioPin.Write locks and allocates. Toggle does neither, and goes by the level last written, not by the pad.
        if (high != _high)
        {
            _high = high;
            _pin.Toggle();
        }
    }
}

internal sealed class AnalogInput(AdcChannel channel) : IAnalogInput
{
    private const int FullScale = 4095;

    public int ReadPermille() => channel.ReadValue() * 1000 / FullScale;
}

internal sealed class PwmOutput(PwmChannel channel) : IPwmOutput
{
    public void Write(int frequencyHz, int dutyPercent)
    {
        // Once any channel has been stopped, the runtime only notes new values, for all channels. Start applies them.
        channel.Frequency = frequencyHz;
        channel.DutyCycle = dutyPercent / 100.0;
        channel.Start();
    }
}

internal sealed class BuzzerOutput(PwmChannel channel) : IPwmOutput
{
    private readonly Buzzer _buzzer = new(channel);

    public void Write(int frequencyHz, int dutyPercent)
    {
        if (dutyPercent == 0)
        {
            _buzzer.StopPlaying();
            return;
        }

        channel.DutyCycle = dutyPercent / 100.0;
        _buzzer.StartPlaying(frequencyHz);
    }
}
