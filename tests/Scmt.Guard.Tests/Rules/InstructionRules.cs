using Mono.Cecil;
using Mono.Cecil.Cil;
using Scmt.Guard.Tests.Model;

namespace Scmt.Guard.Tests.Rules;

/// <summary>Instructions that the interpreter lacks or runs differently, whatever types the method names.</summary>
internal static class InstructionRules
{
    public static IEnumerable<Finding> Check(BoardBuild build) =>
        from method in build.Methods
        from instruction in method.Instructions()
        let breach = Judge(instruction)
        where breach != null
        select new Finding(breach.Value.Rule, method, instruction, breach.Value.Detail);

    private static (Rule Rule, string Detail)? Judge(Instruction instruction) => instruction.OpCode.Code switch
    {
        Code.Localloc or Code.Calli or Code.Cpblk or Code.Initblk or Code.Sizeof or Code.Conv_U or Code.Arglist
            or Code.Mkrefany or Code.Refanytype or Code.Refanyval =>
            (Rule.Pointer, $"{instruction.OpCode} works on raw memory"),
        Code.Ldc_R4 or Code.Ldc_R8 or Code.Conv_R4 or Code.Conv_R8 or Code.Conv_R_Un =>
            (Rule.FloatingPoint, "computes in floating point"),
        Code.Conv_U4 or Code.Conv_U8 when UnsignedValue.Hazard(instruction) is { } hazard => (Rule.Unsigned, hazard),
        Code.Box or Code.Constrained when IsEnum((TypeReference)instruction.Operand) =>
            (Rule.EnumText, "treats an enum as an object, whose text on a board is its number"),
        Code.Ldstr when ((string)instruction.Operand).Contains('\0') =>
            (Rule.NulInString, @"a board ends the string at \0"),
        _ when instruction.OpCode.Name.Contains(".ovf", StringComparison.Ordinal) =>
            (Rule.Checked, $"a board ignores the overflow check of {instruction.OpCode}"),
        _ => null,
    };

    private static bool IsEnum(TypeReference type) => type.Resolve() is { IsEnum: true };
}
