using Mono.Cecil;
using Mono.Cecil.Cil;

namespace Scmt.Guard.Tests.Model;

/// <summary>The rules of docs/firmware-rules.md.</summary>
internal enum Rule
{
    Generics,
    MultiDimensionalArray,
    DefaultInterfaceMethod,
    Pointer,
    FloatingPoint,
    Unsigned,
    StaticOrder,
    Hiding,
    Struct,
    Checked,
    EnumText,
    NulInString,
    Allocation,
    OptOut,
    Limit,
    Reference,
}

/// <summary>One breach of a rule, in a member's declaration or at one instruction of a method.</summary>
internal sealed record Finding(Rule Rule, IMemberDefinition Member, Instruction? At, string Detail)
{
    public TypeDefinition Type => Member as TypeDefinition ?? Member.DeclaringType;

    public override string ToString() =>
        $"{SourceLocation.Of(this)}: {Rule} in {Member.ShortName()}: {Detail}";
}
