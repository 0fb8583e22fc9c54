using Mono.Cecil;
using Scmt.Guard.Tests.Model;

namespace Scmt.Guard.Tests.Rules;

/// <summary>
/// The interpreter has no method slots. It walks from the object's class to its ancestors looking for the name, first
/// as an explicit interface implementation and then plain, and never looks in an interface.
/// </summary>
internal static class DispatchRules
{
    public static IEnumerable<Finding> Check(BoardBuild build) =>
        DefaultInterfaceMethods(build).Concat(NewMethods(build)).Concat(Reimplementations(build));

    private static IEnumerable<Finding> DefaultInterfaceMethods(BoardBuild build) =>
        from method in build.Methods
        where method.DeclaringType.IsInterface && method.HasBody
        select new Finding(Rule.DefaultInterfaceMethod, method, null, "an interface may hold no code");

    private static IEnumerable<Finding> NewMethods(BoardBuild build) =>
        from method in build.Methods
        where !method.IsConstructor && !method.IsStatic && (method.IsNewSlot || !method.IsVirtual)
        from hidden in Inherited(method.DeclaringType)
        where !hidden.IsPrivate && method.HasSignatureOf(hidden)
        select new Finding(Rule.Hiding, method, null, $"hides {hidden.ShortName()}; override it or take another name");

    private static IEnumerable<Finding> Reimplementations(BoardBuild build) =>
        from method in build.Methods
        where method.IsVirtual
        from winner in Inherited(method.DeclaringType)
        where winner.Overrides.Any(slot => method.HasSignatureOf(slot.Resolve())
            && method.DeclaringType.Interfaces.Any(each => each.InterfaceType.FullName == slot.DeclaringType.FullName))
        select new Finding(Rule.Hiding, method, null, $"a board calls {winner.ShortName()} instead");

    private static IEnumerable<MethodDefinition> Inherited(TypeDefinition type) =>
        type.Ancestors().SelectMany(ancestor => ancestor.Methods);
}
