using Scmt.Link.Framing;

namespace Scmt.Link.Host;

/// <summary>The commands that one board offers the host.</summary>
internal interface IHostCommands
{
    /// <summary>Carries out a command, or changes nothing and says why. Hello arrives here too.</summary>
    HostResult Execute(FrameReader command);

    /// <summary>The host has let go of the board, or has vanished while it held something.</summary>
    void Release();

    /// <summary>The host stands in for inputs or drives outputs, which must not outlast it.</summary>
    bool HostHolds { get; }
}
