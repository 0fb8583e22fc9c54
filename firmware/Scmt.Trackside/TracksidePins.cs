namespace Scmt.Trackside;

/// <summary>The trackside board's GPIOs, besides those in <see cref="Link.SharedPins"/>.</summary>
internal static class TracksidePins
{
    public const int BrakeReleased = 4;
    public const int TractionAllowed = 7;
    public const int ElectricBrake = 8;

    // Both on ADC1.
    public const int ThrottleLever = 9;
    public const int BrakeLever = 10;
}
