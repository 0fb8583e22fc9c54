using Mono.Cecil;
using Mono.Cecil.Cil;
using Scmt.Guard.Tests.Model;
using Scmt.Guard.Tests.Rules;

namespace Scmt.Guard.Tests;

/// <summary>Faults that no short source shows, made by editing the samples' assembly in memory.</summary>
[TestClass]
internal sealed class AssemblyTests
{
    public static readonly Rule[] RulesCovered = [Rule.Limit, Rule.Reference];

    [TestMethod]
    public void AbsentAssemblyIsNamed() => Assert.Contains(
        "Scmt.Unbuilt.dll",
        Assert.ThrowsExactly<FileNotFoundException>(() => new BoardBuild(["Scmt.Unbuilt.csproj"])).Message);

    [TestMethod]
    [DataRow("System.Math, Version=1.5.0.0")]
    [DataRow("mscorlib, Version=4.0.0.0")]
    public void ForeignReferenceIsRefused(string reference)
    {
        using var build = BoardBuild.Samples();
        build.Modules[0].AssemblyReferences.Add(AssemblyNameReference.Parse(reference));

        Assert.Contains(
            $"Scmt.Guard.Samples.dll: Reference in <Module>: {reference}", BoardRules.Check(build).Single().ToString());
    }

    [TestMethod]
    [DataRow("switch targets")]
    [DataRow("locals")]
    [DataRow("instance fields")]
    [DataRow("static fields")]
    [DataRow("static methods")]
    [DataRow("virtual methods")]
    [DataRow("instance methods")]
    public void CountMustFitOneByte(string what)
    {
        Assert.IsEmpty(LimitsBrokenBy(what, 255));
        Assert.StartsWith($"256 {what},", LimitsBrokenBy(what, 256).Single());
    }

    [TestMethod]
    public void ArrayDataMustFitTwoBytes()
    {
        Assert.IsEmpty(LimitsBrokenBy("array data", 60_000));
        Assert.Contains("bytes of array initialisers", LimitsBrokenBy("array data", 65_536).Single());
    }

    private static List<string> LimitsBrokenBy(string what, int count)
    {
        using var build = BoardBuild.Samples();
        var module = build.Modules[0];
        var integer = module.TypeSystem.Int32;
        var type = new TypeDefinition("", "Large", TypeAttributes.Class, module.TypeSystem.Object);
        module.Types.Add(type);
        var body = module.GetType("Scmt.Guard.Samples.Shape").Methods[0].Body;
        if (what == "switch targets")
        {
            body.Instructions.Add(
                Instruction.Create(OpCodes.Switch, [.. Enumerable.Repeat(body.Instructions[0], count)]));
        }
        else if (what == "array data")
        {
            type.Fields.Add(new("Data", FieldAttributes.Static, integer) { InitialValue = new byte[count] });
        }

        bool isStatic = what.StartsWith("static", StringComparison.Ordinal);
        for (int index = 0; index < count; index++)
        {
            switch (what)
            {
                case "locals":
                    body.Variables.Add(new(integer));
                    break;
                case "instance fields" or "static fields":
                    type.Fields.Add(new($"F{index}", default, integer) { IsStatic = isStatic });
                    break;
                case "instance methods" or "static methods" or "virtual methods":
                    type.Methods.Add(
                        new($"M{index}", default, integer) { IsStatic = isStatic, IsVirtual = what[0] == 'v' });
                    break;
            }
        }

        return [.. BoardRules.Check(build).Where(each => each.Rule == Rule.Limit).Select(each => each.Detail)];
    }
}
