using Scmt.Tests.Support;
using static Scmt.Tests.Flashing.NanoffReply;

namespace Scmt.Tests.Flashing;

[TestClass]
internal sealed class FlashScriptTests : IDisposable
{
    private const string Normal = "[--verbosity] [normal] [--suppressnanoffversioncheck]";
    private const string Minimal = "[--verbosity] [minimal] [--suppressnanoffversioncheck]";
    private const string Build = "dotnet [build] [firmware/Scmt.Cab.Esp32] [-c] [Release] [-p:Esp32=true]";
    private const string Install =
        "dotnet [tool] [install] [nanoff] [--version] [2.5.162] [--tool-path] [ROOT/artifacts/tools/nanoff-2.5.162]";
    private const string List = $"nanoff [--listports] {Normal}";

    private static readonly PowerShellSession Shell = new();
    private static readonly string[] UntilUpdate = [Build, Install, List, Update()];
    private static readonly string[] UntilDeploy = [.. UntilUpdate, List, Read(), Deploy()];
    private static readonly string[] Whole = [.. UntilDeploy, List, Read()];

    private readonly FlashCheckout _checkout = new();

    [ClassCleanup]
    public static void StopShell() => Shell.Dispose();

    public void Dispose() => _checkout.Dispose();

    [TestMethod]
    [DataRow("\n")]
    [DataRow("\r\n")]
    public void FlashesTheOnlyBoard(string newLine)
    {
        _checkout.Reply("listports", new NanoffReply(0, Listed("COM7").Output.ReplaceLineEndings(newLine)));
        _checkout.Reply("devicedetails", new NanoffReply(0, Details().Output.ReplaceLineEndings(newLine)));
        Succeeds("cab", "loaded cab\n  System.Device.Gpio 1.1.62.0\n  mscorlib 1.17.11.0\n  Scmt.App 0.1.2.3", Whole);
    }

    [TestMethod]
    [DataRow("Trackside", "firmware/Scmt.Trackside.Esp32", "trackside", "has loaded trackside")]
    [DataRow("tests", "tests/Scmt.Device.Tests", "tests", "To read the results")]
    public void KeepsTheRuntimeAndInstallsNanoffOnce(string app, string project, string image, string message)
    {
        string build = $"dotnet [build] [{project}] [-c] [Release] [-p:Esp32=true]";
        string[] rest = [List, Read(), Deploy(image: image), List, Read()];
        Succeeds($"{app} -SkipRuntime", message, [build, Install, .. rest]);
        Succeeds($"{app} -SkipRuntime", message, [build, Install, .. rest, build, .. rest]);
    }

    [TestMethod]
    public void InstallsTheGivenRuntimeOnTheGivenPort()
    {
        _checkout.Reply("listports", Listed("COM3", "COM7"));
        Succeeds(
            "cab -Port com7 -RuntimeVersion 1.2.3.4",
            "Verified",
            [Build, Install, List, Update(more: "[--fwversion] [1.2.3.4] "), .. Whole[4..]]);
    }

    [TestMethod]
    [DataRow("/dev/ttyACM0", "/dev/ttyS0 /dev/ttyS1")]
    [DataRow("/dev/cu.usbmodem1", "/dev/tty.usbmodem1 /dev/cu.Bluetooth-Incoming-Port /dev/cu.debug-console")]
    public void IgnoresPortsThatCannotBeTheBoard(string port, string others)
    {
        _checkout.Reply("listports", Listed([.. others.Split(' '), port]));
        Succeeds("cab", port, [Build, Install, List, Update(port), List, Read(port), Deploy(port), List, Read(port)]);
    }

    [TestMethod]
    public void FollowsALinkToThePort()
    {
        string port = _checkout.StandIn("image");
        string link = File.CreateSymbolicLink(_checkout.StandIn("by-id"), port).FullName;
        _checkout.Reply("listports", Listed("COM3", port));
        Succeeds(
            $"cab -SkipRuntime -Port {PowerShellSession.Quote(link)}",
            "Verified",
            [Build, Install, List, Read(port), Deploy(port), List, Read(port)]);
    }

    [TestMethod]
    public void FollowsTheBoardToANewPortAndLeavesTheOtherBoardAlone()
    {
        _checkout.Reply(
            "listports",
            Listed("COM3", "COM7"), Listed("COM3"), Listed("COM3", "COM8"), Listed(), Listed("COM3", "COM9"));
        Succeeds(
            "cab -Port COM7",
            "The board is now on COM9",
            [.. UntilUpdate, List, List, Read("COM8"), Deploy("COM8"), List, List, Read("COM9")]);
    }

    [TestMethod]
    public void WaitsForABoardThatIsSlowToAnswer()
    {
        _checkout.Reply("devicedetails", CannotConnect, PortHeld, Details());
        Succeeds("cab", "Verified", [.. UntilUpdate, List, Read(), List, Read(), .. Whole[4..]]);
    }

    [TestMethod]
    [DataRow("", "cab", "No USB serial port was found. Use a data cable")]
    [DataRow("COM3 COM7", "cab", "several ports: COM3, COM7. Choose one with -Port")]
    [DataRow("COM3 COM7", "cab -Port COM9", "no port COM9. The ports are: COM3, COM7.")]
    [DataRow("", "cab -Port COM9", "no port COM9. The ports are: none.")]
    public void NeedsOnePort(string ports, string arguments, string message)
    {
        _checkout.Reply("listports", Listed(ports.Split(' ', StringSplitOptions.RemoveEmptyEntries)));
        Fails(arguments, message, [Build, Install, List]);
    }

    [TestMethod]
    [DataRow("COM3", 2, "COM7 did not come back")]
    [DataRow("COM3 COM8 COM9", 1, "several ports appeared: COM8, COM9.")]
    public void NeverGuessesWhereTheBoardWent(string portsAfter, int looks, string message)
    {
        _checkout.Reply("listports", Listed("COM3", "COM7"), Listed(portsAfter.Split(' ')));
        Fails("cab -Port COM7 -Tries 2", message, [.. UntilUpdate, .. Enumerable.Repeat(List, looks)]);
    }

    [TestMethod]
    [DataRow(4000, "status 4000). Hold BOOT")]
    [DataRow(4003, "status 4003). Hold BOOT")]
    [DataRow(4005, "status 4005). The port did not open")]
    [DataRow(6002, "status 6002). Another program holds the port")]
    [DataRow(9005, "status 9005). No such runtime")]
    [DataRow(9007, "status 9007). The runtime could not be downloaded")]
    [DataRow(134, "status 134). Read its message above")]
    public void ExplainsAFailedRuntimeInstallation(int status, string message)
    {
        _checkout.Reply("update", new NanoffReply(status, $"E{status}\n"));
        Fails("cab", message, UntilUpdate);
    }

    [TestMethod]
    public void StopsWhenThePortStaysHeld()
    {
        _checkout.Reply("devicedetails", PortHeld);
        Fails("cab -Tries 2", "Another program holds the port", [.. UntilUpdate, List, Read(), List, Read()]);
    }

    [TestMethod]
    public void StopsWhenTheNewRuntimeNeverAnswers()
    {
        _checkout.Reply("devicedetails", CannotConnect);
        Fails("cab -Tries 2", "does not answer on COM7", [.. UntilUpdate, List, Read(), List, Read()]);
    }

    [TestMethod]
    public void StopsWhenTheBoardHasNoRuntime()
    {
        _checkout.Reply("devicedetails", CannotConnect);
        Fails("cab -SkipRuntime", "leave out -SkipRuntime", [Build, Install, List, Read()]);
    }

    [TestMethod]
    public void StopsWhenTheDetailsAreNotValid()
    {
        _checkout.Reply("devicedetails", new NanoffReply(0, "\nDeviceInfo is not valid!\n"));
        Fails("cab", "did not list its assemblies", UntilDeploy[..^1]);
    }

    [TestMethod]
    public void StopsWhenTheWriteFails()
    {
        _checkout.Reply("deploy", WriteFailed);
        Fails("cab", "Deploying failed (nanoff status 2002). Press RESET", UntilDeploy);
    }

    [TestMethod]
    [DataRow("\n")]
    [DataRow("Deploying managed application...FAILED!\n")]
    public void StopsWhenTheWriteFailsWithStatusZero(string output)
    {
        _checkout.Reply("deploy", new NanoffReply(0, output));
        Fails("cab", "did not confirm the write", UntilDeploy);
    }

    [TestMethod]
    [DataRow("", "Scmt.App 0.1.2.3 is missing")]
    [DataRow("mscorlib, 1.17.11.0|Scmt.App, 0.1.2.30|System.Device.Gpio, 1.1.62.0", ": Scmt.App 0.1.2.3 is missing")]
    [DataRow($"{Loaded}|Blinky, 1.0.0.0", ": Blinky 1.0.0.0 is not from this image")]
    public void FailsWhenTheBoardLoadsSomethingElse(string loaded, string message)
    {
        _checkout.Reply("devicedetails", Details(), Details(loaded));
        Fails("cab", message, Whole);
    }

    [TestMethod]
    [DataRow("mscorlib v100.5.0.19, checksum 0x1549C856", ": native mscorlib is 100.5.0.19, not 100.5.0.24; native")]
    [DataRow(Mscorlib, ": native System.Device.Gpio is missing")]
    [DataRow($"{Mscorlib}|System.Device.Gpio v100.1.0.7, checksum 0x0000ABCD", "0x0000ABCD, not 0xB6D0ACC1")]
    public void DoesNotDeployToARuntimeThatDoesNotSuit(string natives, string message)
    {
        _checkout.Reply("devicedetails", Details(natives: natives));
        Fails("cab", message, UntilDeploy[..^1]);
    }

    [TestMethod]
    [DataRow("build", "The build failed", 1)]
    [DataRow("tool", "nanoff could not be installed", 2)]
    public void StopsWhenDotnetFails(string verb, string message, int calls)
    {
        _checkout.FailDotnet(verb);
        Fails("cab", message, Whole[..calls]);
    }

    [TestMethod]
    public void NeverDeploysAnEarlierImage()
    {
        Directory.CreateDirectory(Path.Combine(_checkout.Root, "artifacts/images"));
        File.Move(_checkout.StandIn("image"), Path.Combine(_checkout.Root, "artifacts/images/cab.bin"));
        Fails("cab", "The build left no image", [Build]);
    }

    [TestMethod]
    [DataRow(0, "at byte 0.")]
    [DataRow(1000, "at byte 148.")]
    public void RefusesACutImage(int length, string message)
    {
        _checkout.GiveImage(FlashCheckout.Image()[..length]);
        Fails("cab", $"has no whole assembly {message}", [Build]);
    }

    [TestMethod]
    [DataRow("", "Say what to deploy")]
    [DataRow("engine", "cab,trackside,tests")]
    [DataRow("cab -RuntimeVersion latest", "four numbers")]
    [DataRow("cab -SkipRuntime -RuntimeVersion 1.2.3.4", "not both")]
    public void RefusesBadArguments(string arguments, string message) => Fails(arguments, message, []);

    [TestMethod]
    public void WhatIfRunsAndChangesNothing()
    {
        Succeeds("cab -Port COM7 -WhatIf", "ESP32_S3_OCTAL runtime; deploy to COM7", []);
        Assert.HasCount(1, Directory.GetFileSystemEntries(_checkout.Root));
    }

    [TestMethod]
    public void OnATerminalNanoffShowsItsProgressAndAFailureIsTheStatusOfTheProcess()
    {
        if (!OperatingSystem.IsLinux() || !File.Exists("/usr/bin/script"))
        {
            Repository.SkipOutsideCi("A pseudo-terminal needs util-linux's script.");
        }

        _checkout.Reply("update", new NanoffReply(9007, "Error E9007: Error downloading firmware file.\n"));
        (int status, string output) = Shell.Run(_checkout.CommandOnTerminal("cab"));
        Assert.Contains("Error E9007", output);
        Assert.Contains("could not be downloaded", output);
        Assert.AreEqual(Update().Replace(Minimal, Normal, StringComparison.Ordinal), _checkout.Calls[^1]);
        Assert.AreEqual(1, status);
    }

    [TestMethod]
    public void HelpHasExamplesAndEveryParameter()
    {
        string output = Shell.Run(
            $"$help = Get-Help {PowerShellSession.Quote(Repository.PathOf("flash.ps1"))} -Full; "
            + "$help.examples.example.code; "
            + "($help.parameters.parameter | Where-Object description).name -join ','").Output;
        Assert.Contains("./flash.ps1 trackside -Port COM7 -SkipRuntime", output);
        Assert.Contains("App,Port,RuntimeVersion,SkipRuntime,Tries", output);
    }

    [TestMethod]
    public void ParsesAndRunsInStrictMode()
    {
        string output = Shell.Run(
            "$faults = $null; $script = [Management.Automation.Language.Parser]::ParseFile("
            + $"{PowerShellSession.Quote(Repository.PathOf("flash.ps1"))}, [ref] $null, [ref] $faults); "
            + "$faults; $script.EndBlock.Statements[0].Extent.Text").Output;
        Assert.AreEqual("Set-StrictMode -Version Latest", output.Trim());
    }

    private static string Update(string port = "COM7", string more = "") =>
        $"nanoff [--update] [--target] [ESP32_S3_OCTAL] [--serialport] [{port}] {more}{Minimal}";

    private static string Read(string port = "COM7") =>
        $"nanoff [--nanodevice] [--devicedetails] [--serialport] [{port}] {Normal}";

    private static string Deploy(string port = "COM7", string image = "cab") =>
        $"nanoff [--nanodevice] [--deploy] [--serialport] [{port}] "
        + $"[--image] [ROOT/artifacts/images/{image}.bin] {Normal}";

    private void Succeeds(string arguments, string message, string[] calls) => Check(arguments, 0, message, calls);

    private void Fails(string arguments, string message, string[] calls) =>
        Assert.DoesNotContain("Verified", Check(arguments, 1, message, calls));

    private string Check(string arguments, int expectedStatus, string message, string[] calls)
    {
        (int status, string output) = Shell.Run(_checkout.Command(arguments));
        Assert.Contains(message, output);
        Assert.AreEqual(string.Join('\n', calls), string.Join('\n', _checkout.Calls), output);
        Assert.AreEqual(expectedStatus, status, output);
        return output;
    }
}
