using Mono.Cecil;
using Scmt.Guard.Tests.Model;
using Scmt.Guard.Tests.Rules;
using Scmt.Tests.Support;

namespace Scmt.Guard.Tests;

[TestClass]
internal sealed class SampleTests
{
    private static readonly BoardBuild Samples = BoardBuild.Samples();
    private static readonly List<Finding> Findings = BoardRules.Check(Samples);

    public static IEnumerable<string> SampleNames => Samples.Modules[0].Types.Select(type => type.Name);

    [TestMethod]
    [DynamicData(nameof(SampleNames))]
    public void SampleBreaksExactlyTheRulesThatItDeclares(string name)
    {
        var sample = Samples.Modules[0].Types.Single(type => type.Name == name);
        var found = Findings.Where(finding => finding.Type.Outermost() == sample).ToList();

        Assert.AreEqual(
            string.Join(' ', Declared(sample).Order()),
            string.Join(' ', found.Select(finding => finding.Rule).Distinct().Order()),
            string.Join('\n', found));
    }

    [TestMethod]
    public void EveryRuleHasASample() => CollectionAssert.AreEquivalent(
        Enum.GetValues<Rule>(),
        Samples.Types.SelectMany(Declared).Concat(AssemblyTests.RulesCovered).Distinct().ToArray());

    [TestMethod]
    public void EveryRuleIsInTheManual()
    {
        string manual = File.ReadAllText(Repository.PathOf("docs/firmware-rules.md"));
        foreach (var rule in Enum.GetValues<Rule>())
        {
            Assert.Contains($"| `{rule}` |", manual);
        }
    }

    [TestMethod]
    [DataRow("StackAllocation", "Unsupported.cs", "stackalloc", "Pointer in StackAllocation.Run: localloc")]
    [DataRow("FloatField", "Unsupported.cs", "float Gain", "FloatingPoint in FloatField.Gain: uses System.Single")]
    [DataRow("Pair", "OtherResult.cs", "struct Pair", "Struct in Pair: uses")]
    [DataRow(
        "ReadsOtherStaticThroughCall", "OtherResult.cs", "Tables.Square(1)",
        "StaticOrder in ReadsOtherStaticThroughCall..cctor: Tables.Square uses Tables.Squares")]
    [DataRow(
        "BehindInterface", "Allocating.cs", "Step() => Cells = new",
        "Allocation in BehindInterface.Step: new Int32[] outside start-up, reached from CabBoard.Poll")]
    public void FindingNamesFileLineRuleAndMember(string sample, string file, string source, string text)
    {
        string path = $"tests/Scmt.Guard.Samples/{file}";
        string[] lines = File.ReadAllLines(Repository.PathOf(path));
        int line = Array.FindIndex(lines, each => each.Contains(source, StringComparison.Ordinal)) + 1;

        Assert.Contains(
            $"{path}({line}): {text}", string.Join('\n', Findings.Where(finding => finding.Type.Name == sample)));
    }

    private static IEnumerable<Rule> Declared(TypeDefinition sample) => sample.CustomAttributes
        .Where(attribute => attribute.AttributeType.Name == "BreaksAttribute")
        .Select(attribute => Enum.Parse<Rule>((string)attribute.ConstructorArguments[0].Value));
}
