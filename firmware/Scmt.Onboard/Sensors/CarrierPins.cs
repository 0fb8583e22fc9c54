using Scmt.Ports;
using Scmt.Signalling.Codes;

namespace Scmt.Onboard.Sensors;

/// <summary>Takes the code pulses from two pins, where a signal generator stands in for the track.</summary>
internal sealed class CarrierPins(IInputPin basePin, IInputPin secondPin, CodeDecoder decoder)
{
    /// <summary>One step of the board's clock, and within the jitter that the decoder allows.</summary>
    public const int SampleEveryMs = 10;

    private bool _baseOn;
    private bool _secondOn;

    public void Sample(int nowMs)
    {
        if (basePin.Read() != _baseOn)
        {
            _baseOn = !_baseOn;
            decoder.Edge(Carrier.Base, _baseOn, nowMs);
        }

        if (secondPin.Read() != _secondOn)
        {
            _secondOn = !_secondOn;
            decoder.Edge(Carrier.Second, _secondOn, nowMs);
        }
    }
}
