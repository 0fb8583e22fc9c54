using Scmt.Link;
using Scmt.Ports;
using static Scmt.Trackside.TracksidePins;

namespace Scmt.Trackside;

/// <summary>Binds the trackside's ports to a board's pins, as the netlist in hardware/ wires them.</summary>
internal static class TracksideWiring
{
    public static TracksidePorts Bind(IBoard board) => new()
    {
        Clock = board.Clock,
        Link = BoardPorts.OpenUartLink(board),
        Host = BoardPorts.OpenHost(board),
        BrakeReleased = board.OpenInput(BrakeReleased),
        TractionAllowed = board.OpenInput(TractionAllowed),
        ElectricBrake = board.OpenInput(ElectricBrake),
        ThrottleLever = board.OpenAnalog(ThrottleLever),
        BrakeLever = board.OpenAnalog(BrakeLever),
    };
}
