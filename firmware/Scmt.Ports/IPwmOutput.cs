namespace Scmt.Ports;

/// <summary>A pulse-width modulated output.</summary>
public interface IPwmOutput
{
    /// <summary>A duty of 0 holds the output low.</summary>
    void Write(int frequencyHz, int dutyPercent);
}
