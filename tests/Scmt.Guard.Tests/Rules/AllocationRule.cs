using Mono.Cecil;
using Mono.Cecil.Cil;
using Scmt.Guard.Tests.Model;

namespace Scmt.Guard.Tests.Rules;

/// <summary>Only constructors, static initialisers and methods that nothing else reaches may allocate.</summary>
internal static class AllocationRule
{
    private const string OptOutAttribute = "Scmt.Ports.AllocatesAttribute";

    // Much of CoreLibrary is native code, which IL does not show, so all that is not listed counts as allocating.
    private static readonly HashSet<string> LibraryCallsWithoutAllocation =
    [
        "Array.Clear", "Array.Copy", "Array.get_Length", "Action.Invoke", "IDisposable.Dispose",
        "String.get_Chars", "String.get_Length", "String.op_Equality", "String.op_Inequality",
    ];

    public static IEnumerable<Finding> Check(BoardBuild build, CallGraph calls) =>
        InCycle(build, calls).Concat(OptOuts(build));

    // Constructors are not entered: a cycle that calls one is caught at its newobj.
    private static IEnumerable<Finding> InCycle(BoardBuild build, CallGraph calls) =>
        from reached in calls.Reach(CycleRoots(build, calls), enterConstructors: false)
        let method = reached.Key
        where OptOut(method) == null
        from instruction in method.Instructions()
        let allocation = Allocation(build, instruction)
        where allocation != null
        let route = reached.Value == method ? "" : $", reached from {reached.Value.ShortName()}"
        select new Finding(Rule.Allocation, method, instruction, $"{allocation} outside start-up{route}");

    private static IEnumerable<MethodDefinition> CycleRoots(BoardBuild build, CallGraph calls)
    {
        var startUp = calls.Reach(build.Methods.Where(method => method.IsConstructor), enterConstructors: true);
        var entries = build.Methods.Where(method => IsPoll(method) || IsExported(method)).SelectMany(calls.Dispatch);
        var delegateTargets = build.Methods.SelectMany(method => method.Instructions())
            .Where(instruction => instruction.OpCode.Code is Code.Ldftn or Code.Ldvirtftn).SelectMany(calls.Targets);
        var notStartUp = build.Methods.Where(method => !startUp.ContainsKey(method));
        return entries.Concat(delegateTargets).Concat(calls.LibraryCallbacks).Concat(notStartUp)
            .Where(method => !method.IsConstructor && build.Owns(method));
    }

    private static bool IsPoll(MethodDefinition method) => method is { Name: "Poll", IsPublic: true };

    private static bool IsExported(MethodDefinition method) =>
        (method.IsPublic || method.IsFamily || method.IsFamilyOrAssembly) && IsExported(method.DeclaringType);

    private static bool IsExported(TypeDefinition type) => type.IsPublic
        || ((type.IsNestedPublic || type.IsNestedFamily || type.IsNestedFamilyOrAssembly)
            && IsExported(type.DeclaringType));

    private static string? Allocation(BoardBuild build, Instruction instruction) => instruction.OpCode.Code switch
    {
        Code.Newobj => $"new {((MethodReference)instruction.Operand).DeclaringType.Name}",
        Code.Newarr => $"new {((TypeReference)instruction.Operand).Name}[]",
        Code.Box => $"boxing of {((TypeReference)instruction.Operand).Name}",
        Code.Ldstr => "a string literal",
        Code.Call or Code.Callvirt when instruction.Callee() is { } callee && MayAllocate(build, callee) =>
            $"a call to {callee.ShortName()}, which may allocate,",
        _ => null,
    };

    // A generic callee is already refused by its own rule.
    private static bool MayAllocate(BoardBuild build, MethodDefinition callee) =>
        !build.Owns(callee) && !callee.DeclaringType.HasGenericParameters
        && !LibraryCallsWithoutAllocation.Contains(callee.ShortName());

    private static CustomAttribute? OptOut(MethodDefinition method) =>
        method.CustomAttributes.FirstOrDefault(attribute => attribute.AttributeType.FullName == OptOutAttribute);

    private static IEnumerable<Finding> OptOuts(BoardBuild build) =>
        from method in build.Methods
        let attribute = OptOut(method)
        where attribute != null
        let fault =
            string.IsNullOrWhiteSpace((string?)attribute.ConstructorArguments[0].Value) ? "gives no reason" :
            IsPoll(method) ? "may not cover a whole cycle" :
            method.Instructions().All(at => Allocation(build, at) == null) ? "is on a method that does not allocate" :
            null
        where fault != null
        select new Finding(Rule.OptOut, method, null, $"[Allocates] {fault}");
}
