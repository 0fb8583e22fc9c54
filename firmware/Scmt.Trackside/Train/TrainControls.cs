namespace Scmt.Trackside.Train;

/// <summary>What acts on the train in one cycle: the cab's three contacts and the driver's two levers.</summary>
internal sealed class TrainControls
{
    public bool EmergencyBrake;
    public bool TractionAllowed;
    public bool ElectricBrake;
    public int ThrottlePermille;
    public int BrakePermille;
}
