namespace Scmt.Bench;

/// <summary>The cab's display, as someone in front of it sees it.</summary>
internal interface IScreen
{
    /// <summary>When pixels were last sent to it, on the bench's clock.</summary>
    long DrawnAtMs { get; }

    /// <summary>320 by 240 pixels in RGB565, row by row from the top left.</summary>
    ushort[] Capture();
}
