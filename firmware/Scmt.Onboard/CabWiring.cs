using Scmt.Drivers;
using Scmt.Link;
using Scmt.Link.Can;
using Scmt.Ports;
using static Scmt.Onboard.CabPins;

namespace Scmt.Onboard;

/// <summary>Binds the cab's ports to a board's pins, as the netlist in hardware/ wires them.</summary>
internal static class CabWiring
{
    private const int DisplayBus = 1;

    public static CabPorts Bind(IBoard board)
    {
        CabPorts ports = BoardPorts.IsBare(board) ? BindBare(board.Clock) : BindWired(board);
        ports.Files = board.Files;
        ports.Clock = board.Clock;
        ports.Link = BoardPorts.OpenLink(board, CanLink.CabId, CanLink.TracksideId);
        ports.Host = BoardPorts.OpenHost(board);
        return ports;
    }

    private static CabPorts BindBare(IClock clock)
    {
        var nothing = new Unconnected();
        var relays = new BareRelays(clock);
        return new CabPorts
        {
            Bare = relays,
            Inputs = nothing,
            Lamps = nothing,
            Buzzer = nothing,
            Dimmer = nothing,
            BrakeRelay = relays.BrakeCoil,
            BrakeRelayFeedback = relays,
            WatchdogFeed = relays,
            TractionConsent = relays.TractionCoil,
            ElectricBrake = relays.ElectricBrakeCoil,
            BaseCarrier = nothing,
            SecondCarrier = nothing,
        };
    }

    private static CabPorts BindWired(IBoard board)
    {
        var panel = new ShiftRegisterPanel(BoardPorts.OpenOnSharedBus(board, PanelSelect, ShiftRegisterPanel.ClockHz));
        return new CabPorts
        {
            Inputs = panel,
            Lamps = panel,
            Buzzer = board.OpenBuzzer(Buzzer),
            Dimmer = board.OpenPwm(Dimmer),
            Display = board.OpenSpi(DisplayBus, DisplayClock, DisplayOut, DisplayIn, DisplaySelect, Ili9341.ClockHz),
            DisplayDataSelect = board.OpenOutput(DisplayDataSelect),
            BrakeRelay = board.OpenOutput(BrakeRelay),
            BrakeRelayFeedback = board.OpenInput(BrakeRelayFeedback),
            WatchdogFeed = board.OpenOutput(WatchdogFeed),
            TractionConsent = board.OpenOutput(TractionConsent),
            ElectricBrake = board.OpenOutput(ElectricBrake),
            BaseCarrier = board.OpenInput(BaseCarrier),
            SecondCarrier = board.OpenInput(SecondCarrier),
        };
    }
}
