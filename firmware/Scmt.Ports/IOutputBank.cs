namespace Scmt.Ports;

/// <summary>Up to 31 digital outputs that are written together.</summary>
internal interface IOutputBank
{
    /// <summary>Sets each output to its bit; false if the hardware did not answer.</summary>
    bool TryWrite(int levels);
}
