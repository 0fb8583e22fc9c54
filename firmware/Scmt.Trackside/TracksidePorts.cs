using Scmt.Ports;

namespace Scmt.Trackside;

/// <summary>The hardware of the trackside board. A bare one has no contacts and no levers.</summary>
internal sealed class TracksidePorts
{
    public IClock Clock { get; set; }

    public IFileStore Files { get; set; }

    /// <summary>To the cab board.</summary>
    public ISerialPort Link { get; set; }

    /// <summary>To the PC.</summary>
    public ISerialPort Host { get; set; }

    /// <summary>The contacts come over the link, and the levers from the host.</summary>
    public bool Bare { get; set; }

    /// <summary>Closed while the emergency brake is released, so a broken wire brakes.</summary>
    public IInputPin BrakeReleased { get; set; }

    public IInputPin TractionAllowed { get; set; }

    public IInputPin ElectricBrake { get; set; }

    public IAnalogInput ThrottleLever { get; set; }

    public IAnalogInput BrakeLever { get; set; }
}
