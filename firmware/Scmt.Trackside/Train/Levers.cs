using Scmt.Ports;

namespace Scmt.Trackside.Train;

/// <summary>The driver's throttle and brake levers, or the host's values in their place.</summary>
internal sealed class Levers(IAnalogInput throttle, IAnalogInput brake)
{
    public bool Overridden;
    public int ThrottlePermille;
    public int BrakePermille;

    public void ReadInto(TrainControls controls)
    {
        controls.ThrottlePermille = Overridden ? ThrottlePermille : throttle.ReadPermille();
        controls.BrakePermille = Overridden ? BrakePermille : brake.ReadPermille();
    }
}
