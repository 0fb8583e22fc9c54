namespace Scmt.Scenarios.Reading;

/// <summary>Tells scenario files from line files, and finds both under a folder.</summary>
internal static class ScenarioFiles
{
    public static bool IsLine(string path) =>
        IsYaml(path) && Path.GetFileNameWithoutExtension(path).EndsWith(".line", StringComparison.OrdinalIgnoreCase);

    /// <summary>In the same order on every system. Hidden files, such as an editor's, are left out.</summary>
    public static IEnumerable<string> Under(string folder) => Directory
        .EnumerateFiles(folder, "*", new EnumerationOptions { RecurseSubdirectories = true, MaxRecursionDepth = 16 })
        .Where(IsYaml)
        .Order(StringComparer.Ordinal);

    private static bool IsYaml(string path) => Path.GetExtension(path).ToUpperInvariant() is ".YAML" or ".YML";
}
