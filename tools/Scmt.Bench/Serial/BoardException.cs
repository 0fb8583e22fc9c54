namespace Scmt.Bench.Serial;

/// <summary>A real board or its port cannot be used. That says nothing of the scenario, and ends the command.</summary>
internal sealed class BoardException(string message) : Exception(message);
