using Scmt.Ports;

namespace Scmt.Onboard;

/// <summary>The hardware of the cab board. A bare one has no display.</summary>
internal sealed class CabPorts
{
    public IClock Clock { get; set; }

    public IFileStore Files { get; set; }

    /// <summary>To the trackside board.</summary>
    public ISerialPort Link { get; set; }

    /// <summary>To the PC.</summary>
    public ISerialPort Host { get; set; }

    /// <summary>What stands in for the relays on a bare board; null on a wired one.</summary>
    public BareRelays Bare { get; set; }

    /// <summary>One bit for each <see cref="CabInput"/>.</summary>
    public IInputBank Inputs { get; set; }

    /// <summary>One bit for each <see cref="Lamp"/>.</summary>
    public IOutputBank Lamps { get; set; }

    public IPwmOutput Buzzer { get; set; }

    /// <summary>The brightness of the lamps and the monitor.</summary>
    public IPwmOutput Dimmer { get; set; }

    /// <summary>The monitor's ILI9341, in SPI mode 0 at 20 MHz. Its data output must be wired too.</summary>
    public ISpiDevice Display { get; set; }

    /// <summary>The display's D/C pin.</summary>
    public IOutputPin DisplayDataSelect { get; set; }

    /// <summary>High energises the brake relay, which releases the brake, for as long as the watchdog is fed.</summary>
    public IOutputPin BrakeRelay { get; set; }

    /// <summary>Closed while the brake relay is energised.</summary>
    public IInputPin BrakeRelayFeedback { get; set; }

    /// <summary>Toggled every cycle. The monostable on it cuts the relays' supply when it stops.</summary>
    public IOutputPin WatchdogFeed { get; set; }

    public IOutputPin TractionConsent { get; set; }

    public IOutputPin ElectricBrake { get; set; }

    /// <summary>Closed while a signal generator's base carrier is on.</summary>
    public IInputPin BaseCarrier { get; set; }

    public IInputPin SecondCarrier { get; set; }
}
