using Scmt.Link.Framing;

namespace Scmt.Link.Host;

/// <summary>The commands that one board offers the host.</summary>
internal interface IHostCommands
{
    /// <summary>Carries out a command, or changes nothing and says why. Hello arrives here too.</summary>
    HostResult Execute(FrameReader command);
}
