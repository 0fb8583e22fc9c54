using Scmt.Guard.Tests.Model;
using Scmt.Guard.Tests.Rules;
using Scmt.Tests.Support;

namespace Scmt.Guard.Tests;

[TestClass]
internal sealed class FirmwareTests
{
    [TestMethod]
    public void FirmwareUsesOnlyWhatABoardRunsAsDotNetDoes()
    {
        using var firmware = BoardBuild.Firmware();
        Assert.Contains("Scmt.Ports.dll", firmware.Modules.Select(module => module.Name));

        string[] findings = [.. BoardRules.Check(firmware).Select(finding => finding.ToString()).Distinct().Order()];

        if (findings.Length > 0)
        {
            Assert.Fail($"The firmware breaks docs/firmware-rules.md:\n{string.Join('\n', findings)}");
        }
    }

    [TestMethod]
    public void OnlyTheBoardAdaptersEscapeTheGuard()
    {
        using var firmware = BoardBuild.Firmware();
        var guarded = firmware.Modules.Select(BoardBuild.ProjectOf).Select(Path.GetFileName);

        var withCode = Directory.GetDirectories(Repository.PathOf("firmware"))
            .Where(folder => Directory.EnumerateFiles(folder, "*.cs", SearchOption.AllDirectories).Any());

        Assert.AreEqual("Esp32", string.Join(' ', withCode.Select(Path.GetFileName).Except(guarded)));
    }
}
