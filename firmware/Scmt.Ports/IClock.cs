namespace Scmt.Ports;

/// <summary>The board's uptime.</summary>
public interface IClock
{
    /// <summary>Milliseconds from any origin. The value wraps, so only differences mean anything.</summary>
    int NowMs { get; }
}
