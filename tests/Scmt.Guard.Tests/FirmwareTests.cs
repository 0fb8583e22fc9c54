using Scmt.Guard.Tests.Model;
using Scmt.Guard.Tests.Rules;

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
}
