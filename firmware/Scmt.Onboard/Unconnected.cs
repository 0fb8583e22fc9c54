using Scmt.Ports;

namespace Scmt.Onboard;

/// <summary>A bare board's panel: every contact is open, and what is written goes nowhere.</summary>
internal sealed class Unconnected : IInputBank, IOutputBank, IInputPin, IPwmOutput
{
    public bool TryRead(out int levels)
    {
        levels = 0;
        return true;
    }

    public bool TryWrite(int levels) => true;

    public bool Read() => false;

    public void Write(int frequencyHz, int dutyPercent)
    {
    }
}
