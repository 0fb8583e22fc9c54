using Scmt.Link;
using Scmt.Link.Can;
using Scmt.Ports;
using Scmt.Trackside.Train;
using static Scmt.Trackside.TracksidePins;

namespace Scmt.Trackside;

/// <summary>Binds the trackside's ports to a board's pins, as the netlist in hardware/ wires them.</summary>
internal static class TracksideWiring
{
    public static TracksidePorts Bind(IBoard board)
    {
        bool bare = BoardPorts.IsBare(board);
        return new TracksidePorts
        {
            Files = board.Files,
            Clock = board.Clock,
            Link = BoardPorts.OpenLink(board, CanLink.TracksideId, CanLink.CabId),
            Host = BoardPorts.OpenHost(board),
            Bare = bare,
            BrakeReleased = bare ? null : board.OpenInput(BrakeReleased),
            TractionAllowed = bare ? null : board.OpenInput(TractionAllowed),
            ElectricBrake = bare ? null : board.OpenInput(ElectricBrake),
            ThrottleLever = bare ? null : new DeadBand(board.OpenAnalog(ThrottleLever)),
            BrakeLever = bare ? null : new DeadBand(board.OpenAnalog(BrakeLever)),
        };
    }
}
