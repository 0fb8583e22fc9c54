using Scmt.Ports;

namespace Scmt.Rig;

/// <summary>A digital net of the rig: a pin, a lamp or a contact.</summary>
internal sealed class Wire(string name) : IInputPin, IOutputPin
{
    public string Name { get; } = name;

    public bool Level { get; private set; }

    public event Action? Changed;

    public bool Read() => Level;

    public void Write(bool high)
    {
        if (high != Level)
        {
            Level = high;
            Changed?.Invoke();
        }
    }
}

/// <summary>A PWM pin. Its wire is high while it pulses.</summary>
internal sealed class PwmPin(string name) : IPwmOutput
{
    public Wire Active { get; } = new(name);

    public int FrequencyHz { get; private set; }

    public int DutyPercent { get; private set; }

    public void Write(int frequencyHz, int dutyPercent)
    {
        FrequencyHz = frequencyHz;
        DutyPercent = dutyPercent;
        Active.Write(dutyPercent > 0);
    }
}

internal sealed class Potentiometer : IAnalogInput
{
    public int Permille { get; set; }

    public int ReadPermille() => Permille;
}
