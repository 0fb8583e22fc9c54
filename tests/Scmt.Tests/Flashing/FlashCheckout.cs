using System.Text;
using Scmt.Tests.Support;
using static Scmt.Tests.Flashing.PowerShellSession;

namespace Scmt.Tests.Flashing;

/// <summary>A copy of flash.ps1 in an awkward path, with stand-ins for dotnet, nanoff and a sound board.</summary>
internal sealed class FlashCheckout : IDisposable
{
    private const string Name = "Anna's bench [2]";
    private readonly TempFolder _folder = new();

    public FlashCheckout()
    {
        SkipIfUnavailable();
        _folder.Write($"{Name}/flash.ps1", File.ReadAllBytes(Repository.PathOf("flash.ps1")));
        GiveImage(Image());
        foreach (string program in new[] { "dotnet", "nanoff" })
        {
            File.CreateSymbolicLink(StandIn(program), Repository.PathOf($"tests/Scmt.Tests/Flashing/{program}.sh"));
        }

        Reply("listports", NanoffReply.Listed("COM7"));
        Reply("update", new NanoffReply(0, "\n"));
        Reply("devicedetails", NanoffReply.Details());
        Reply("deploy", NanoffReply.Deployed);
    }

    public string Root => _folder.PathOf(Name);

    /// <summary>Every command run so far, each argument in brackets, with ROOT for the checkout.</summary>
    public string[] Calls => File.Exists(StandIn("calls"))
        ? [.. File.ReadLines(StandIn("calls")).Select(line => line.Replace(Root, "ROOT", StringComparison.Ordinal))]
        : [];

    private string Surroundings =>
        $"$env:STAND_INS = {Quote(StandIn(""))}; $env:PATH = $env:STAND_INS + ':/usr/bin:/bin'; "
        + $"$env:FLASH = {Quote(Path.Combine(Root, "flash.ps1"))}; Set-Location {Quote(_folder.Root)}";

    /// <summary>CoreLibrary's real mscorlib.pe among two made-up assemblies, one with native code.</summary>
    public static byte[] Image()
    {
        string packages = Environment.GetEnvironmentVariable("NUGET_PACKAGES")
            ?? Path.Combine(Environment.GetFolderPath(Environment.SpecialFolder.UserProfile), ".nuget", "packages");
        string mscorlib = Path.Combine(packages, "nanoframework.corelibrary", "1.17.11", "lib", "mscorlib.pe");
        if (!File.Exists(mscorlib))
        {
            Repository.SkipOutsideCi($"{mscorlib} is missing: run 'dotnet restore'.");
        }

        return
        [
            .. Assembly("System.Device.Gpio", [1, 1, 62, 0], nativeChecksum: 0xB6D0ACC1),
            .. File.ReadAllBytes(mscorlib),
            .. Assembly("Scmt.App", [0, 1, 2, 3], nativeChecksum: 0),
        ];
    }

    public string StandIn(string name) => _folder.PathOf($"stand-ins/{name}");

    public void GiveImage(byte[] image) => _folder.Write("stand-ins/image", image);

    public void FailDotnet(string verb) => _folder.Write($"stand-ins/fail-{verb}", "");

    public void Reply(string operation, params NanoffReply[] replies)
    {
        foreach ((int index, NanoffReply reply) in replies.Index())
        {
            _folder.Write($"stand-ins/{operation}.{index + 1}", $"{reply.Status}\n{reply.Output}");
        }
    }

    /// <summary>The command that runs the script from another folder, where only the stand-in is dotnet.</summary>
    public string Command(string arguments) => $"{Surroundings}; & $env:FLASH {arguments}";

    /// <summary>The same in a new process on a pseudo-terminal, which util-linux's script provides.</summary>
    public string CommandOnTerminal(string arguments) =>
        $"{Surroundings}; $env:HOST = [Environment]::ProcessPath; $env:PWSH = Join-Path $PSHOME pwsh.dll; "
        + $"'' | script -qec '\"$HOST\" \"$PWSH\" -NoProfile -File \"$FLASH\" {arguments}' /dev/null";

    public void Dispose() => _folder.Dispose();

    private static byte[] Assembly(string name, ushort[] version, uint nativeChecksum)
    {
        const int HeaderBytes = 124;
        byte[] strings = Encoding.ASCII.GetBytes($"\0{name}\0\0");
        int size = HeaderBytes + strings.Length;
        byte[] file = new byte[(size + 3) / 4 * 4];
        "NFMRK1"u8.CopyTo(file);
        BitConverter.GetBytes(nativeChecksum).CopyTo(file, 20);
        Buffer.BlockCopy(version, 0, file, 28, 8);
        file[36] = 1;
        BitConverter.GetBytes(HeaderBytes).CopyTo(file, 84);
        BitConverter.GetBytes(size).CopyTo(file, 100);
        strings.CopyTo(file, HeaderBytes);
        return file;
    }
}
