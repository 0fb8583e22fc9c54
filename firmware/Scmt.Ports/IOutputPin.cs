namespace Scmt.Ports;

/// <summary>One digital output. It starts low and keeps its level when the program dies.</summary>
public interface IOutputPin
{
    void Write(bool high);
}
