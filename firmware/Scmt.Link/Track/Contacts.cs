namespace Scmt.Link.Track;

/// <summary>The cab's three contacts, with a bit for each that is closed.</summary>
[System.Flags]
internal enum Contacts
{
    None = 0,
    BrakeReleased = 1,
    TractionAllowed = 2,
    ElectricBrake = 4,
}
