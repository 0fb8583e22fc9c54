using Scmt.Scenarios.Reports;

namespace Scmt.Cli.Runs;

/// <summary>Writes the files that a run leaves behind, without harming the user's own.</summary>
internal static class ReportFiles
{
    /// <summary>Why these paths will not do, found before any time is spent on the run; or null.</summary>
    public static string? Refusal(IReadOnlyList<string> paths)
    {
        if (paths.Any(string.IsNullOrWhiteSpace))
        {
            return "the name of a report file is empty";
        }

        return paths.Select(path =>
            Path.GetExtension(path).ToUpperInvariant() is ".YAML" or ".YML"
                ? $"{path}: a report would overwrite a scenario or a line" :
            Directory.Exists(path) ? $"{path}: this is a folder; give the report a file name" :
            paths.Count(other => Path.GetFullPath(other) == Path.GetFullPath(path)) > 1
                ? $"{path}: two reports cannot share a file" :
            null).FirstOrDefault(refusal => refusal is not null);
    }

    public static bool TryWrite(string path, Action<TextWriter> write, TextWriter errors)
    {
        try
        {
            Directory.CreateDirectory(Path.GetDirectoryName(Path.GetFullPath(path))!);
            using var output = new StreamWriter(path);
            write(output);
            return true;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            errors.WriteLine(UserText.Printable($"{path}: cannot write the file: {error.Message}"));
            return false;
        }
    }
}
