using Mono.Cecil;
using Mono.Cecil.Cil;

namespace Scmt.Guard.Tests.Rules;

/// <summary>
/// Follows the result of conv.u4 or conv.u8, which the compiler also emits for code without uint or ulong, such as
/// a byte widened to long. The interpreter tags that value unsigned, an operation keeps the tag of its left operand,
/// and shr, rem and widening obey the tag instead of the opcode.
/// </summary>
internal static class UnsignedValue
{
    /// <summary>Why the conversion is unsafe, or null when the tag is dropped before it can matter.</summary>
    public static string? Hazard(Instruction conversion) =>
        IsDropped(conversion.Next, 0, [])
            ? null
            : $"the result of {conversion.OpCode} stays unsigned on a board; "
                + "cast to int before widening, or keep a large constant in a long field";

    /// <param name="at">The next instruction to run.</param>
    /// <param name="above">How many values lie above the tagged one on the stack.</param>
    /// <param name="seen">The instructions followed so far.</param>
    private static bool IsDropped(Instruction at, int above, HashSet<(Instruction, int)> seen)
    {
        if (!seen.Add((at, above)))
        {
            return true;
        }

        int pops = Pops(at);
        if (pops <= above)
        {
            return Successors(at).All(next => IsDropped(next, above - pops + Pushes(at), seen));
        }

        bool isLeftOperand = above == pops - 1;
        return at.OpCode.Code switch
        {
            Code.Shr or Code.Rem => !isLeftOperand,
            Code.Add or Code.Sub or Code.Mul or Code.Div or Code.And or Code.Or or Code.Xor or Code.Shl
                or Code.Shr_Un or Code.Div_Un or Code.Rem_Un or Code.Neg or Code.Not =>
                !isLeftOperand || IsDropped(at.Next, 0, seen),
            Code.Dup => IsDropped(at.Next, 0, seen) && IsDropped(at.Next, 1, seen),
            Code.Stloc or Code.Stloc_S or Code.Stloc_0 or Code.Stloc_1 or Code.Stloc_2 or Code.Stloc_3 or Code.Starg
                or Code.Starg_S or Code.Stfld or Code.Stsfld or Code.Stelem_I4 or Code.Stelem_I8 or Code.Pop
                or Code.Ceq or Code.Cgt or Code.Cgt_Un or Code.Clt or Code.Clt_Un
                or Code.Conv_I1 or Code.Conv_U1 or Code.Conv_I2 or Code.Conv_U2 or Code.Conv_I4 => true,
            _ => at.OpCode.FlowControl == FlowControl.Cond_Branch,
        };
    }

    private static IEnumerable<Instruction> Successors(Instruction at) => at.OpCode.FlowControl switch
    {
        FlowControl.Branch => [(Instruction)at.Operand],
        FlowControl.Cond_Branch => [at.Next, .. at.Operand as Instruction[] ?? [(Instruction)at.Operand]],
        FlowControl.Return or FlowControl.Throw => [],
        _ => [at.Next],
    };

    private static int Pops(Instruction at) => at.OpCode.StackBehaviourPop switch
    {
        StackBehaviour.Pop0 or StackBehaviour.PopAll => 0,
        StackBehaviour.Varpop => at.Operand is IMethodSignature callee
            ? callee.Parameters.Count + (callee.HasThis && at.OpCode.Code != Code.Newobj ? 1 : 0)
            : 1,
        // The others are named for what they pop, as in Popref_popi_popi.
        var behaviour => behaviour.ToString().Split('_').Length,
    };

    private static int Pushes(Instruction at) => at.OpCode.StackBehaviourPush switch
    {
        StackBehaviour.Push0 => 0,
        StackBehaviour.Push1_push1 => 2,
        StackBehaviour.Varpush => ((IMethodSignature)at.Operand).ReturnType.FullName == "System.Void" ? 0 : 1,
        _ => 1,
    };
}
