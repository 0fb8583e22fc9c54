namespace Scmt.Scenarios.Yaml;

/// <summary>
/// A user's file cannot be used. The message reads "file:line: cause", or "file: cause" with no line.
/// </summary>
internal sealed class InputException(string file, int? line, string cause)
    : Exception(line is null ? $"{file}: {cause}" : $"{file}:{line}: {cause}")
{
    public string File { get; } = file;

    public int? Line { get; } = line;

    public string Cause { get; } = cause;
}
