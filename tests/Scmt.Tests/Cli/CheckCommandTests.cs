using Scmt.Tests.Support;

namespace Scmt.Tests.Cli;

[TestClass]
internal sealed class CheckCommandTests
{
    private const string Close = """
        length: 5000
        speed: 140
        signals:
          - {id: S1, at: 100}
          - {id: S2, at: 700}
        """;

    private const string OnClose = "line: close.line.yaml\nsteps: [{expect: {brake: applied}}]\n";

    [TestMethod]
    public void TheExamplesAreSound()
    {
        var result = CommandResult.Of("check", "--strict", Repository.PathOf("examples"));
        Assert.AreEqual(0, result.Status, result.Output + result.Error);
    }

    [TestMethod]
    public void ASharedLineIsWarnedAboutOnceAndFailsOnlyIfStrict()
    {
        using var folder = new TempFolder();
        string line = folder.Write("close.line.yaml", Close);
        folder.Write("one.yaml", OnClose);
        folder.Write("sub/two.yaml", "train: {braked-mass: 60}\n" + OnClose.Replace("close", "../close"));
        var result = CommandResult.Of("check", folder.Root, line);
        Assert.AreEqual(0, result.Status, result.Error);
        Assert.HasCount(2, result.OutputLines);
        Assert.StartsWith($"{line}:5: warning: S2 is 600 m after S1", result.OutputLines[0]);
        Assert.AreEqual("3 files, 0 errors, 1 warning", result.OutputLines[1]);
        Assert.AreEqual(1, CommandResult.Of("check", "--strict", folder.Root).Status);
    }

    [TestMethod]
    public void AScenarioIsCheckedForItsOwnTrain()
    {
        using var folder = new TempFolder();
        folder.Write("close.line.yaml", Close);
        string slow = folder.Write("slow.yaml", "train: {max-speed: 60}\n" + OnClose);
        Assert.AreEqual("1 file, 0 errors, 0 warnings\n", CommandResult.Of("check", slow).Output);
    }

    [TestMethod]
    public void AnErrorIsPrintedOnceAndTheOtherFilesAreStillChecked()
    {
        using var folder = new TempFolder();
        string line = folder.Write("close.line.yaml", Close.Replace("speed", "sped"));
        folder.Write("one.yaml", OnClose);
        folder.Write("unnamed.yaml", Close);
        var result = CommandResult.Of("check", "--strict", folder.Root);
        Assert.AreEqual(2, result.Status);
        Assert.StartsWith($"{line}:2: unknown key 'sped'; did you mean 'speed'?", result.Error);
        Assert.AreEqual("3 files, 1 error, 1 warning", result.OutputLines[^1]);
    }

    [TestMethod]
    public void NothingToCheckIsAnError()
    {
        using var folder = new TempFolder();
        var result = CommandResult.Of("check", folder.Root, folder.PathOf("absent.yaml"), "");
        Assert.AreEqual(2, result.Status);
        Assert.Contains("no scenario or line", result.Error);
        Assert.Contains("absent.yaml: there is no such file", result.Error);
    }
}
