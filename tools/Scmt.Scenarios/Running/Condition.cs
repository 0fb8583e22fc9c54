using Scmt.Bench;

namespace Scmt.Scenarios.Running;

/// <summary>One thing that a scenario expects.</summary>
/// <param name="Line">Its line in the file.</param>
/// <param name="Expected">Such as "lamp RF flashing".</param>
/// <param name="Holds">Whether it is so.</param>
/// <param name="Seen">What is so, such as "off".</param>
internal sealed record Condition(int Line, string Expected, Func<BenchView, bool> Holds, Func<BenchView, string> Seen)
{
    /// <summary>It must wait for the trackside to report what a step just before has set.</summary>
    public bool ReadsSignals { get; init; }
}

/// <summary>
/// A step did not go as the scenario says. <see cref="Line"/> is more exact than the step's own, if given.
/// </summary>
internal sealed class StepFailure(string message, int? line = null) : Exception(message)
{
    public int? Line { get; } = line;
}
