using Mono.Cecil;
using Mono.Cecil.Cil;

namespace Scmt.Guard.Tests.Model;

internal static class CecilExtensions
{
    public static IEnumerable<Instruction> Instructions(this MethodDefinition method) =>
        method.HasBody ? method.Body.Instructions : [];

    public static string ShortName(this IMemberDefinition member) =>
        member is TypeDefinition ? member.Name : $"{member.DeclaringType.Name}.{member.Name}";

    public static TypeDefinition Outermost(this TypeDefinition type) => type.DeclaringType?.Outermost() ?? type;

    public static IEnumerable<TypeDefinition> Ancestors(this TypeDefinition type)
    {
        for (var ancestor = type.BaseType?.Resolve(); ancestor != null; ancestor = ancestor.BaseType?.Resolve())
        {
            yield return ancestor;
        }
    }

    public static bool IsDelegate(this TypeDefinition type) => type.BaseType?.FullName == "System.MulticastDelegate";

    public static bool HasSignatureOf(this MethodDefinition method, MethodDefinition other) =>
        method.Name == other.Name && method.IsStatic == other.IsStatic && method.Parameters
            .Select(parameter => parameter.ParameterType.FullName)
            .SequenceEqual(other.Parameters.Select(parameter => parameter.ParameterType.FullName));

    /// <summary>The method that an instruction names. The accessors of <c>int[,]</c> have no definition.</summary>
    public static MethodDefinition? Callee(this Instruction instruction) =>
        instruction.Operand is MethodReference { DeclaringType.IsArray: false } callee ? callee.Resolve() : null;
}
