using Scmt.Scenarios.Reading;

namespace Scmt.Tests.Support;

/// <summary>The repository's scenario and line files, as paths from its root with forward slashes.</summary>
internal static class Shipped
{
    private static readonly string[] Folders = ["examples", "tests/scenarios"];

    public static IEnumerable<string> Files => Folders.Select(Repository.PathOf).Where(Directory.Exists)
        .SelectMany(ScenarioFiles.Under)
        .Select(path => Path.GetRelativePath(Repository.Root, path).Replace('\\', '/'))
        .Order(StringComparer.Ordinal);

    public static IEnumerable<string> Scenarios => Files.Where(path => !ScenarioFiles.IsLine(path));
}
