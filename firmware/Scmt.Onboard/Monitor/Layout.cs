namespace Scmt.Onboard.Monitor;

/// <summary>
/// Gems at the top, messages at the bottom, and between them either the speedometer and the icons or the data page.
/// The parts cover the screen without gaps, so none needs the screen cleared first.
/// </summary>
internal static class Layout
{
    public const int MiddleTop = 30;
    public const int MiddleHeight = 156;
    public const int MessagesTop = MiddleTop + MiddleHeight;

    /// <summary>The speedometer lies to the left of this, and two columns of four slots to the right.</summary>
    public const int SlotsLeft = 208;

    public const int SlotWidth = 56;
    public const int SlotHeight = MiddleHeight / 4;
}
