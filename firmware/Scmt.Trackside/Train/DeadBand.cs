using Scmt.Ports;

namespace Scmt.Trackside.Train;

/// <summary>A lever with quiet ends, so that the ADC's noise neither drags the brake nor starts the train.</summary>
internal sealed class DeadBand(IAnalogInput potentiometer) : IAnalogInput
{
    public const int EndPermille = 50;
    public const int TravelPermille = 1000 - (2 * EndPermille);

    public int ReadPermille()
    {
        int travelled = potentiometer.ReadPermille() - EndPermille;
        return travelled <= 0 ? 0 : travelled >= TravelPermille ? 1000 : travelled * 1000 / TravelPermille;
    }
}
