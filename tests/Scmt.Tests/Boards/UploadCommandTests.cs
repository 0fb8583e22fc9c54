using Scmt.Tests.Rig;
using Scmt.Tests.Support;

namespace Scmt.Tests.Boards;

[TestClass]
[DoNotParallelize]
internal sealed class UploadCommandTests
{
    private const string Line = "{length: 900, speed: 60, signals: [{id: S1, at: 800}]}";

    [TestMethod]
    [DataRow("a.yaml", $"{{line: {Line}, start: {{at: 123}}, steps: [wait: 1]}}", 123)]
    [DataRow("a.line.yaml", Line, 0)]
    public void TheBoardStartsUpWithWhatWasUploaded(string name, string text, int startM)
    {
        using var folder = new TempFolder();
        using var bench = new PluggedRig();
        CommandResult result = bench.Scmt("upload", folder.Write(name, text), "--trackside", bench.Trackside.Name);
        Assert.AreEqual(0, result.Status, result.Error);
        Assert.Contains("100 %", result.OutputLines);
        Assert.AreEqual((startM, 1), AfterARestart(bench));
    }

    [TestMethod]
    public void DemoGoesBackToTheShippedLine()
    {
        using var folder = new TempFolder();
        using var bench = new PluggedRig();
        string[] port = ["--trackside", bench.Trackside.Name];
        Assert.AreEqual(0, bench.Scmt(["upload", folder.Write("a.line.yaml", Line), .. port]).Status);
        Assert.AreEqual(0, bench.Scmt(["upload", "--demo", .. port]).Status);
        Assert.IsGreaterThan(1, AfterARestart(bench).Signals);
    }

    [TestMethod]
    [DataRow("either a LINE or --demo")]
    [DataRow("either a LINE or --demo", "a.yaml", "--demo")]
    [DataRow("missing.yaml: ", "missing.yaml")]
    public void BadUsageIsRefusedBeforeThePortIsOpened(string message, params string[] args)
    {
        var result = CommandResult.Of(["upload", .. args, "--trackside", "no-such-port"]);
        Assert.AreEqual(2, result.Status);
        Assert.Contains(message, result.Error);
    }

    private static (double AtM, int Signals) AfterARestart(PluggedRig bench)
    {
        Scmt.Rig.VirtualRig rig = bench.TakeOver();
        rig.TracksideProcessor.Restart();
        rig.Run(1000);
        var host = new Bench.TracksideClient(rig.HostEnds.Trackside);
        host.Hello();
        rig.Clock.RunUntil(rig.Clock.NowUs + 300_000);
        host.Pump(0);
        return (host.World.PositionM, Enumerable.Range(0, 16).Count(signal => host.ViewOf(signal) != default));
    }
}
