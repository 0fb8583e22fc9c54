using Mono.Cecil;
using Mono.Cecil.Cil;
using Scmt.Guard.Tests.Model;

namespace Scmt.Guard.Tests.Rules;

/// <summary>
/// Counts that a .pe file holds in one or two bytes. The metadata processor refuses some overflows and silently
/// truncates the rest. Code is measured as IL, which is a little longer than its .pe form.
/// </summary>
internal static class LimitRule
{
    public static IEnumerable<Finding> Check(BoardBuild build) =>
        from size in build.Modules.SelectMany(Sizes)
            .Concat(build.Types.SelectMany(Sizes))
            .Concat(build.Methods.Where(method => method.HasBody).SelectMany(Sizes))
        where size.Count > size.Most
        select new Finding(
            Rule.Limit, size.Member, size.At, $"{size.Count} {size.What}, and a .pe file holds {size.Most}");

    private static IEnumerable<Size> Sizes(ModuleDefinition module)
    {
        var types = module.GetTypes().ToList();
        int code = types.SelectMany(type => type.Methods).Sum(method => method.HasBody ? method.Body.CodeSize : 0);
        int data = types.SelectMany(type => type.Fields).Sum(field => field.InitialValue.Length);
        yield return new(types[0], "bytes of code", code, ushort.MaxValue);
        yield return new(types[0], "bytes of array initialisers", data, ushort.MaxValue);
    }

    private static IEnumerable<Size> Sizes(TypeDefinition type) =>
    [
        new(type, "static fields", type.Fields.Count(field => field.IsStatic && !field.IsLiteral)),
        new(type, "instance fields", type.Fields.Count(field => !field.IsStatic)),
        new(type, "static methods", type.Methods.Count(method => method.IsStatic)),
        new(type, "virtual methods", type.Methods.Count(method => method.IsVirtual)),
        new(type, "instance methods", type.Methods.Count(method => !method.IsStatic && !method.IsVirtual)),
    ];

    private static IEnumerable<Size> Sizes(MethodDefinition method) =>
    [
        new(method, "locals", method.Body.Variables.Count),
        new(method, "bytes for a branch to span", method.Body.CodeSize, short.MaxValue),
        .. method.Instructions().Where(at => at.OpCode.Code == Code.Switch)
            .Select(at => new Size(method, "switch targets", ((Instruction[])at.Operand).Length, At: at)),
    ];

    private sealed record Size(
        IMemberDefinition Member, string What, int Count, int Most = byte.MaxValue, Instruction? At = null);
}
