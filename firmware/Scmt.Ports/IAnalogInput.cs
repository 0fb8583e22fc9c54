namespace Scmt.Ports;

/// <summary>An analogue input, such as a lever's potentiometer.</summary>
public interface IAnalogInput
{
    /// <summary>The level, from 0 to 1000.</summary>
    int ReadPermille();
}
