namespace Scmt.Link.Track;

/// <summary>The bits that the antenna heard over one balise, and where.</summary>
internal sealed class HeardBalise
{
    public readonly byte[] Bits = new byte[TrackLink.MaxHeardBytes];
    public int BitCount;
    public int WheelPulses;
}
