namespace Scmt.Tests.Support;

/// <summary>Where tests find the checkout's files and the reference data beside it.</summary>
internal static class Repository
{
    public static string Root { get; } = FindRoot();

    public static string PathOf(string relativePath) => Path.GetFullPath(Path.Combine(Root, relativePath));

    /// <summary>
    /// A file or folder of the reference data, which is other people's work and not in the repository.
    /// Without it the test is skipped, except in CI.
    /// </summary>
    public static string Shared(string relativePath)
    {
        string path = PathOf(Path.Combine("..", "shared", relativePath));
        if (!Path.Exists(path))
        {
            SkipOutsideCi($"The reference data ../shared/{relativePath} is not beside this checkout.");
        }

        return path;
    }

    public static void SkipOutsideCi(string reason)
    {
        if (!string.IsNullOrEmpty(Environment.GetEnvironmentVariable("CI")))
        {
            Assert.Fail(reason);
        }

        Assert.Inconclusive(reason);
    }

    private static string FindRoot()
    {
        var folder = new DirectoryInfo(AppContext.BaseDirectory);
        while (!File.Exists(Path.Combine(folder.FullName, "Scmt.Firmware.sln")))
        {
            folder = folder.Parent ?? throw new InvalidOperationException("The tests are not inside a checkout.");
        }

        return folder.FullName;
    }
}
