namespace Scmt.Cli;

/// <summary>What <c>scmt</c> returns to the shell. Where several apply, the highest wins.</summary>
internal static class ExitStatus
{
    public const int Success = 0;

    /// <summary>An expectation or a telegram failed.</summary>
    public const int Failed = 1;

    /// <summary>Bad input or usage.</summary>
    public const int BadInput = 2;
}
