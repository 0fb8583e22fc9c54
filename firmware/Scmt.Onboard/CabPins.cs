namespace Scmt.Onboard;

/// <summary>The cab board's GPIOs, besides those in <see cref="Link.SharedPins"/>.</summary>
internal static class CabPins
{
    public const int BrakeRelay = 4;
    public const int BrakeRelayFeedback = 5;
    public const int WatchdogFeed = 6;
    public const int TractionConsent = 7;
    public const int ElectricBrake = 8;

    // The display has a bus to itself, since many modules never let go of their data output.
    public const int DisplayDataSelect = 9;
    public const int DisplaySelect = 10;
    public const int DisplayOut = 11;
    public const int DisplayClock = 12;
    public const int DisplayIn = 13;

    public const int Buzzer = 15;
    public const int Dimmer = 16;
    public const int PanelSelect = 39;

    // Pulled low while the carrier is on.
    public const int BaseCarrier = 14;
    public const int SecondCarrier = 47;
}
