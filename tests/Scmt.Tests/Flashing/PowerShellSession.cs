using System.Diagnostics;
using System.Globalization;
using System.Text;
using Scmt.Tests.Support;

namespace Scmt.Tests.Flashing;

/// <summary>One PowerShell process for many commands, because starting it takes longer than most tests.</summary>
internal sealed class PowerShellSession : IDisposable
{
    private const string EndMark = "@@end ";

    // Sleeping is replaced, so that waiting for a board takes no time.
    private const string Loop = $$"""
        function Start-Sleep { }
        while ($line = [Console]::ReadLine()) {
            $global:LASTEXITCODE = 0
            try { Invoke-Expression $line | Out-Host } catch { Write-Host $_; $global:LASTEXITCODE = 1 }
            Write-Host "`n{{EndMark}}$LASTEXITCODE"
        }
        """;

    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(2);
    private static readonly Lazy<bool> IsRestored = new(Starts);

    private readonly Lazy<Process> _process = new(() => Start("-Command", Loop));
    private readonly Lock _turn = new();

    public static void SkipIfUnavailable()
    {
        if (OperatingSystem.IsWindows())
        {
            Repository.SkipOutsideCi("The stand-ins for nanoff and the build are sh scripts.");
        }

        if (!IsRestored.Value)
        {
            Repository.SkipOutsideCi("PowerShell is not restored: run 'dotnet tool restore'.");
        }
    }

    public static string Quote(string text) => $"'{text.Replace("'", "''", StringComparison.Ordinal)}'";

    public (int Status, string Output) Run(string command)
    {
        SkipIfUnavailable();
        lock (_turn)
        {
            _process.Value.StandardInput.WriteLine(command);
            var output = new StringBuilder();
            while (_process.Value.StandardOutput.ReadLineAsync().WaitAsync(Patience).Result is string line)
            {
                if (line.StartsWith(EndMark, StringComparison.Ordinal))
                {
                    return (int.Parse(line[EndMark.Length..], CultureInfo.InvariantCulture), output.ToString());
                }

                output.AppendLine(line);
            }

            throw new InvalidOperationException($"PowerShell ended early: {output}");
        }
    }

    public void Dispose()
    {
        if (_process.IsValueCreated)
        {
            _process.Value.Kill(entireProcessTree: true);
            _process.Value.Dispose();
        }
    }

    private static bool Starts()
    {
        using Process process = Start("-Version");
        return process.WaitForExit(Patience) && process.ExitCode == 0;
    }

    // Through sh, which keeps errors and output in order on one pipe.
    private static Process Start(params string[] arguments) => Process.Start(
        new ProcessStartInfo("sh", ["-c", "exec dotnet tool run pwsh -- -NoProfile \"$@\" 2>&1", "sh", .. arguments])
        {
            WorkingDirectory = Repository.Root,
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            Environment =
            {
                ["POWERSHELL_TELEMETRY_OPTOUT"] = "1",
                ["POWERSHELL_UPDATECHECK"] = "Off",
                ["TERM"] = "dumb",
            },
        })!;
}
