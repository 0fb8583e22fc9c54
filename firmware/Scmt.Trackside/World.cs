using System;
using Scmt.Link.Host;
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
    public const int StartFields = 6;

    /// <summary>How the train was last placed: the arguments of TryPlace, in order.</summary>
    public readonly int[] Start = new int[StartFields];

    public readonly TracksideLinkEnd Link;
    public readonly CodeTransmitter Codes;
    public readonly TrainMotion Train = new();
    public readonly TrainControls Controls = new();

    /// <summary>Null until a line is loaded.</summary>
    public Railway Railway;

    /// <summary>The train has been put on the line that is loaded.</summary>
    public bool Placed;

    public World(ISerialPort linkPort)
    {
        Link = new TracksideLinkEnd(linkPort);
        Codes = new CodeTransmitter(Link);
    }

    public bool HasLeftStart => Train.PositionMm != Start[0];

    /// <summary>Takes an image whose checksum has been verified, or keeps the line in use and says why.</summary>
    [Allocates("A line is loaded only at start-up and when the host sends one.")]
    public HostResult Load(byte[] imageBytes)
    {
        try
        {
            var image = new LineImage(imageBytes);
            if (!image.IsValid)
            {
                return HostResult.Refused;
            }

            Railway = new Railway(image, Link);
        }
        catch (OutOfMemoryException)
        {
            return HostResult.OutOfMemory;
        }

        Placed = false;
        Train.StopAt(Train.PositionMm);
        Link.Break();
        return HostResult.Done;
    }

    public bool TryPlace(int[] start) => TryPlace(start[0], start[1], start[2] != 0, start[3], start[4], start[5]);

    public bool TryPlace(int positionMm, int brakedMassPercent, bool brakeG, int hauledMassT, int lengthM, int seed)
    {
        if (Railway == null || positionMm < 0 || positionMm > Railway.EndMm || brakedMassPercent is < 1 or > 0xFF ||
            hauledMassT is < 0 or > 0xFFFF || lengthM is < 1 or > 0xFFFF)
        {
            return false;
        }

        Start[0] = positionMm;
        Start[1] = brakedMassPercent;
        Start[2] = brakeG ? 1 : 0;
        Start[3] = hauledMassT;
        Start[4] = lengthM;
        Start[5] = seed;
        Train.Place(positionMm, brakedMassPercent, brakeG, hauledMassT, lengthM);
        TrainPlaced(seed);
        return true;
    }

    /// <summary>Starts the line's equipment from where the train has just been put.</summary>
    public void TrainPlaced(int seed)
    {
        Railway.Place(Train.PositionMm, seed);
        Placed = true;
        Link.Break();
    }

    public void Step(int nowMs, int elapsedMs)
    {
        Link.Receive(nowMs);
        if (Placed)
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
