using Mono.Cecil;
using Mono.Cecil.Cil;
using Scmt.Guard.Tests.Model;

namespace Scmt.Guard.Tests.Rules;

/// <summary>Types that firmware may not declare or mention anywhere.</summary>
internal static class TypeRules
{
    public static IEnumerable<Finding> Check(BoardBuild build) =>
        from type in build.Types
        where !HoldsArrayData(type)
        from mention in Mentions(type)
        from rule in Broken(mention.Type)
        select new Finding(rule, mention.Member, mention.At, $"uses {mention.Type.FullName}");

    // The compiler keeps array initialisers in structs that no code touches.
    private static bool HoldsArrayData(TypeDefinition type) =>
        type.DeclaringType?.Name == "<PrivateImplementationDetails>";

    private static IEnumerable<Mention> Mentions(TypeDefinition type)
    {
        TypeReference[] declared = [type, .. type.Interfaces.Select(each => each.InterfaceType)];
        var bases = type.BaseType is { IsGenericInstance: true } ? declared.Append(type.BaseType) : declared;
        return bases.Select(each => new Mention(each, type))
            .Concat(type.Fields.Where(IsStored).Select(field => new Mention(field.FieldType, field)))
            .Concat(type.Methods.SelectMany(Mentions));
    }

    // A constant is folded into the code that uses it, and is judged there.
    private static bool IsStored(FieldDefinition field) => !field.IsLiteral && field.InitialValue.Length == 0;

    private static IEnumerable<Mention> Mentions(MethodDefinition method)
    {
        var locals = method.HasBody ? method.Body.Variables.Select(local => local.VariableType) : [];
        return Signature(method).Concat(locals).Select(type => new Mention(type, method))
            .Concat(method.Instructions().SelectMany(at => Operands(at).Select(type => new Mention(type, method, at))));
    }

    private static IEnumerable<TypeReference> Operands(Instruction instruction) => instruction.Operand switch
    {
        FieldReference when instruction.OpCode.Code == Code.Ldtoken => [],
        FieldReference field => [field.DeclaringType, field.FieldType],
        MethodReference { Name: "InitializeArray", DeclaringType.Name: "RuntimeHelpers" } => [],
        MethodReference method => Signature(method).Append(method.DeclaringType),
        TypeReference type => [type],
        _ => [],
    };

    private static IEnumerable<TypeReference> Signature(MethodReference method)
    {
        // Every delegate's constructor takes the method's address as a native integer.
        if (method is { Name: ".ctor", DeclaringType.IsArray: false } && method.DeclaringType.Resolve().IsDelegate())
        {
            return [];
        }

        return method.Parameters.Select(parameter => parameter.ParameterType)
            .Append(method.ReturnType).Concat(method.GetElementMethod().GenericParameters);
    }

    private static IEnumerable<Rule> Broken(TypeReference type) => type switch
    {
        { IsGenericInstance: true } or { IsGenericParameter: true } or { HasGenericParameters: true } =>
            [Rule.Generics],
        { IsPointer: true } or { IsFunctionPointer: true } or { IsPinned: true } => [Rule.Pointer],
        ArrayType { IsVector: false } => [Rule.MultiDimensionalArray],
        TypeSpecification wrapper => Broken(wrapper.ElementType),
        { FullName: "System.IntPtr" or "System.UIntPtr" } => [Rule.Pointer],
        { FullName: "System.Single" or "System.Double" } => [Rule.FloatingPoint],
        { FullName: "System.UInt32" or "System.UInt64" } => [Rule.Unsigned],
        { IsPrimitive: true } or { FullName: "System.Void" } => [],
        _ => type.Resolve() is { IsValueType: true, IsEnum: false, IsPrimitive: false } ? [Rule.Struct] : [],
    };

    private sealed record Mention(TypeReference Type, IMemberDefinition Member, Instruction? At = null);
}
