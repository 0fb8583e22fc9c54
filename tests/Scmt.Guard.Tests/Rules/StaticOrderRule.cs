using Mono.Cecil;
using Mono.Cecil.Cil;
using Scmt.Guard.Tests.Model;

namespace Scmt.Guard.Tests.Rules;

/// <summary>A board runs all static constructors before Main in a fixed order, not each on first use.</summary>
internal static class StaticOrderRule
{
    public static IEnumerable<Finding> Check(BoardBuild build, CallGraph calls) =>
        from initialiser in build.Methods
        where initialiser.IsConstructor && initialiser.IsStatic
        from method in calls.Reach([initialiser], enterConstructors: true).Keys
        from instruction in method.Instructions()
        where instruction.OpCode.Code is Code.Ldsfld or Code.Ldsflda or Code.Stsfld
        let field = ((FieldReference)instruction.Operand).Resolve()
        where field.DeclaringType != initialiser.DeclaringType
        select new Finding(
            Rule.StaticOrder,
            initialiser,
            initialiser.Instructions().First(at => at == instruction || Leads(calls, at, method)),
            $"{method.ShortName()} uses {field.ShortName()}, whose type may be initialised later");

    private static bool Leads(CallGraph calls, Instruction call, MethodDefinition method) =>
        calls.Reach(calls.Targets(call), enterConstructors: true).ContainsKey(method);
}
