using Scmt.Link;
using Scmt.Link.Can;
using Scmt.Ports;
using Scmt.Trackside.Train;
using static Scmt.Trackside.TracksidePins;

namespace Scmt.Trackside;

/// <summary>Binds the trackside's ports to a board's pins, as the netlist in hardware/ wires them.</summary>
internal static class TracksideWiring
{
    public static TracksidePorts Bind(IBoard board) => new()
    {
        Files = board.Files,
        Clock = board.Clock,
        Link = BoardPorts.OpenLink(board, CanLink.TracksideId, CanLink.CabId),
        Host = BoardPorts.OpenHost(board),
        BrakeReleased = board.OpenInput(BrakeReleased),
        TractionAllowed = board.OpenInput(TractionAllowed),
        ElectricBrake = board.OpenInput(ElectricBrake),
        ThrottleLever = new DeadBand(board.OpenAnalog(ThrottleLever)),
        BrakeLever = new DeadBand(board.OpenAnalog(BrakeLever)),
    };
}
