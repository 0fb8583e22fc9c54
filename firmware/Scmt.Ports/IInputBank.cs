namespace Scmt.Ports;

/// <summary>Up to 31 digital inputs that are sampled together.</summary>
internal interface IInputBank
{
    /// <summary>Gives a bit for each closed contact; false if the hardware did not answer.</summary>
    bool TryRead(out int levels);
}
