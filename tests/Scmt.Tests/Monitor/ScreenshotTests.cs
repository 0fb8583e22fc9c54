using BigGustave;
using Scmt.Tests.Support;

namespace Scmt.Tests.Monitor;

[TestClass]
internal sealed class ScreenshotTests
{
    [TestMethod]
    public void ADeadDisplayBrakes()
    {
        using var folder = new TempFolder();
        CommandResult result = Run(
            folder,
            "speed: 20",
            "fault: {display: dead}",
            "wait-for: {brake: applied, cause: total-failure, within: 1}");
        Assert.AreEqual(0, result.Status, result.Output);
    }

    [TestMethod]
    public void AStepSavesTheScreenAndNothingElseIsSaved()
    {
        using var folder = new TempFolder();
        Assert.AreEqual(0, Run(folder, "press: DATI", "screenshot: cab/data.png").Status);
        var png = Png.Open(Directory.GetFiles(folder.PathOf("out"), "*", SearchOption.AllDirectories).Single());
        Assert.AreEqual((320, 240), (png.Width, png.Height));
        Assert.IsTrue(png.GetPixel(318, 32) is { R: < 30, B: > 150 }, "the data page's title is on blue");
    }

    [TestMethod]
    public void WithNoSuchStepEveryStepThatChangesTheScreenIsSaved()
    {
        using var folder = new TempFolder();
        Assert.AreEqual(0, Run(folder, "wait: 2", "wait: 1", "press: DATI").Status);
        string[] expected = ["run-003.png", "run-005.png"];
        CollectionAssert.AreEquivalent(
            expected, Directory.GetFiles(folder.PathOf("out")).Select(Path.GetFileName).ToList());
    }

    [TestMethod]
    [DataRow("a.jpg", "must end in .png")]
    [DataRow("../a.png", "must stay inside")]
    [DataRow("'C:\\a.png'", "must stay inside")]
    [DataRow("'a?.png'", "has a character")]
    [DataRow("file/a.png", "cannot write the screenshot")]
    public void ABadNameIsBadInput(string name, string cause)
    {
        using var folder = new TempFolder();
        folder.Write("out/file", "");
        CommandResult result = Run(folder, $"screenshot: {name}");
        Assert.AreEqual(2, result.Status);
        Assert.Contains("run.yaml:3:", result.Error);
        Assert.Contains(cause, result.Error);
    }

    [TestMethod]
    public void TheTourPasses()
    {
        using var folder = new TempFolder();
        var result =
            CommandResult.Of("run", Repository.PathOf("examples/monitor-tour.yaml"), "--screenshots", folder.Root);
        Assert.AreEqual(0, result.Status, result.Output + result.Error);
    }

    private static CommandResult Run(TempFolder folder, params string[] steps) => CommandResult.Of(
        "run",
        folder.Write(
            "run.yaml",
            "line: {length: 3000, speed: 100}\nsteps:\n" + string.Concat(steps.Select(step => $"  - {step}\n"))),
        "--screenshots",
        folder.PathOf("out"));
}
