using Scmt.Link.Track;
using Scmt.Ports;
using Scmt.Signalling.Codes;
using Scmt.Trackside.Line;
using Scmt.Trackside.Track;
using Scmt.Trackside.Train;

namespace Scmt.Trackside;

/// <summary>Everything outside the cab, as its sensors meet it. The train stands until it is placed.</summary>
internal sealed class World
{
    private bool _placed;

    public readonly TracksideLinkEnd Link;
    public readonly CodeTransmitter Codes;
    public readonly TrainMotion Train = new();
    public readonly TrainControls Controls = new();

    /// <summary>Null until a line is loaded.</summary>
    public Railway Railway;

    public World(ISerialPort linkPort)
    {
        Link = new TracksideLinkEnd(linkPort);
        Codes = new CodeTransmitter(Link);
    }

    [Allocates("A line is loaded only when the host sends one.")]
    public bool TryLoad(byte[] imageBytes)
    {
        var image = new LineImage(imageBytes);
        if (image.IsValid)
        {
            Railway = new Railway(image, Link);
            _placed = false;
            Train.StopAt(Train.PositionMm);
            Link.Break();
        }

        return image.IsValid;
    }

    /// <summary>Starts the line's equipment from where the train has just been put.</summary>
    public void TrainPlaced(int seed)
    {
        Railway.Place(Train.PositionMm, seed);
        _placed = true;
        Link.Break();
    }

    public void Step(int nowMs, int elapsedMs)
    {
        Link.Receive(nowMs);
        if (_placed)
        {
            Railway.Step(elapsedMs, Train, Controls);
            Codes.Step(nowMs, elapsedMs, Railway.Circuits.Code, Railway.Circuits.Infill);
        }
        else
        {
            Train.Brake.Step(elapsedMs, Controls.EmergencyBrake, Controls.BrakePermille);
            Codes.Step(nowMs, elapsedMs, TrackCode.Absent, InfillCode.None);
        }

        Link.Send(nowMs, Train.PositionMm / TrackLink.WheelPulseMm, Train.Brake.PipeMbar);
    }
}
