using System.Collections.Concurrent;
using Scmt.Bench;
using Scmt.Scenarios.Reports;
using Scmt.Scenarios.Yaml;

namespace Scmt.Scenarios.Running;

/// <summary>Saves pictures of the cab's monitor during one run.</summary>
internal sealed class Camera(IBench bench, Scenario scenario, Album album)
{
    /// <summary>The monitor has caught up once a whole cycle has passed with nothing drawn.</summary>
    private const int QuietMs = 70;

    private const int CatchUpMs = 1000;

    private (int Line, long SinceMs)? _pending;
    private ushort[] _last = [];

    /// <summary>The <c>screenshot</c> step.</summary>
    public void Shoot(string name, int line, Action tick)
    {
        for (long sinceMs = bench.NowMs; bench.NowMs - sinceMs < QuietMs || !CaughtUp(sinceMs);)
        {
            tick();
        }

        Save(name, line, bench.Screen.Capture());
    }

    /// <summary>Asks for a picture as soon as the monitor has caught up, without holding up the run.</summary>
    public void AfterStep(int line)
    {
        _pending ??= (line, bench.NowMs);
        Watch();
    }

    public void Watch()
    {
        if (_pending is (int line, long sinceMs) && CaughtUp(sinceMs))
        {
            _pending = null;
            SaveIfChanged(line);
        }
    }

    /// <summary>The screen as it is when a step fails: the bench may not be fit to run on.</summary>
    public void ShootFailure(int line) => SaveIfChanged(line);

    /// <summary>Takes the last picture, once the run has been judged.</summary>
    public void Finish()
    {
        while (_pending is not null)
        {
            bench.Tick();
            Watch();
        }
    }

    private bool CaughtUp(long sinceMs) =>
        bench.NowMs - bench.Screen.DrawnAtMs >= QuietMs || bench.NowMs - sinceMs >= CatchUpMs;

    private void SaveIfChanged(int line)
    {
        ushort[] pixels = bench.Screen.Capture();
        if (!pixels.AsSpan().SequenceEqual(_last))
        {
            _last = pixels;
            Save($"{album.StemOf(scenario.Path)}-{line:000}.png", line, pixels);
        }
    }

    private void Save(string name, int line, ushort[] pixels)
    {
        string path = Path.Combine(album.Folder, name);
        if (album.Claim(path, scenario.Path) is string other)
        {
            throw new InputException(scenario.Path, line, $"the screenshot {path} is also one of {other}");
        }

        try
        {
            Directory.CreateDirectory(Path.GetDirectoryName(Path.GetFullPath(path))!);
            File.WriteAllBytes(path, ScreenPng.Encode(pixels));
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new InputException(scenario.Path, line, $"cannot write the screenshot {path}: {error.Message}");
        }
    }
}

/// <summary>Where the screenshots of one command go. It keeps scenarios from overwriting each other's.</summary>
/// <param name="folder">Null for the current directory, with no pictures but those that steps ask for.</param>
/// <param name="scenarios">The files that will be run.</param>
internal sealed class Album(string? folder, IReadOnlyList<string> scenarios)
{
    private readonly ConcurrentDictionary<string, string> _owners = new(StringComparer.OrdinalIgnoreCase);

    public string Folder => folder ?? "";

    public bool TakesEveryStep => folder is not null;

    /// <summary>The file's name, with a number if scenarios in several folders have it.</summary>
    public string StemOf(string scenario)
    {
        string stem = Path.GetFileNameWithoutExtension(scenario);
        List<string> alike =
            [.. scenarios.Where(path =>
                stem.Equals(Path.GetFileNameWithoutExtension(path), StringComparison.OrdinalIgnoreCase))];
        return alike.Count > 1 ? $"{stem}.{alike.IndexOf(scenario) + 1}" : stem;
    }

    /// <summary>The other scenario that has written this file, or null.</summary>
    public string? Claim(string path, string scenario) =>
        _owners.GetOrAdd(Path.GetFullPath(path), scenario) is var owner && owner != scenario ? owner : null;
}
