namespace Scmt.Ports;

/// <summary>One digital input.</summary>
public interface IInputPin
{
    /// <summary>True while the contact on the pin is closed.</summary>
    bool Read();
}
