using Scmt.Link.Framing;
using Scmt.Signalling.Codes;
using Scmt.Trackside.Host;

namespace Scmt.Bench;

/// <summary>
/// The true state of the train, the cab's contacts as the trackside reads them, and what is in the rails.
/// </summary>
internal sealed record WorldReport(
    double PositionM, double SpeedKmh, double PipeBar, ReportBits Bits, TrackCode Code, InfillCode Infill)
{
    public const double UmSPerKmh = 1_000_000 / 3.6;

    public bool BrakeApplied => Has(ReportBits.BrakeApplied);

    public bool Has(ReportBits bit) => (Bits & bit) != 0;

    public static WorldReport Read(FrameReader message)
    {
        double positionM = message.Read32() / 1000.0;

        // Rounded, so that a roller set to 30 km/h reads exactly 30.
        double speedKmh = Math.Round(message.Read32() / UmSPerKmh, 5);
        double pipeBar = message.Read16() / 1000.0;
        var bits = (ReportBits)message.Read8();
        int rails = message.Read8();
        return new WorldReport(positionM, speedKmh, pipeBar, bits, (TrackCode)(rails & 0xF), (InfillCode)(rails >> 4));
    }
}
