using Scmt.Ports;

namespace Scmt.Trackside.Train;

/// <summary>The throttle and brake levers, or the host's values in their place. A bare board has none.</summary>
internal sealed class Levers(IAnalogInput throttle, IAnalogInput brake)
{
    public bool Overridden;
    public int ThrottlePermille;
    public int BrakePermille;

    public void ReadInto(TrainControls controls)
    {
        controls.ThrottlePermille = Overridden ? ThrottlePermille : throttle == null ? 0 : throttle.ReadPermille();
        controls.BrakePermille = Overridden ? BrakePermille : brake == null ? 0 : brake.ReadPermille();
    }
}
