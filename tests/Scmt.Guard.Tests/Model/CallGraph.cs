using Mono.Cecil;
using Mono.Cecil.Cil;

namespace Scmt.Guard.Tests.Model;

/// <summary>Who may call whom. A virtual or interface call reaches every method that could answer it.</summary>
internal sealed class CallGraph(BoardBuild build)
{
    private readonly ILookup<MethodDefinition, MethodDefinition> _implementations =
        build.Types.Where(type => !type.IsInterface).SelectMany(Bindings)
            .ToLookup(binding => binding.Slot, binding => binding.Body);

    /// <summary>Firmware methods that CoreLibrary can call, such as overrides of ToString.</summary>
    public IEnumerable<MethodDefinition> LibraryCallbacks =>
        _implementations.Where(slot => !build.Owns(slot.Key)).SelectMany(slot => slot).Where(build.Owns);

    /// <summary>Every firmware method that the roots reach, with the root that reaches it soonest.</summary>
    public Dictionary<MethodDefinition, MethodDefinition> Reach(
        IEnumerable<MethodDefinition> roots, bool enterConstructors)
    {
        var rootOf = roots.Distinct().ToDictionary(root => root);
        var pending = new Queue<MethodDefinition>(rootOf.Keys);
        while (pending.TryDequeue(out var caller))
        {
            foreach (var callee in Callees(caller).Where(build.Owns))
            {
                if ((enterConstructors || !callee.IsConstructor) && rootOf.TryAdd(callee, rootOf[caller]))
                {
                    pending.Enqueue(callee);
                }
            }
        }

        return rootOf;
    }

    /// <summary>The methods that one instruction can call or take the address of.</summary>
    public IEnumerable<MethodDefinition> Targets(Instruction instruction) => instruction.Callee() switch
    {
        null => [],
        var callee when instruction.OpCode.Code is Code.Callvirt or Code.Ldvirtftn => Dispatch(callee),
        var callee => [callee],
    };

    public IEnumerable<MethodDefinition> Dispatch(MethodDefinition slot) => _implementations[slot].Prepend(slot);

    private IEnumerable<MethodDefinition> Callees(MethodDefinition caller) => caller.Instructions().SelectMany(Targets);

    // A type may implement an interface with a method that it inherits, so its ancestors' methods count too.
    private static IEnumerable<(MethodDefinition Slot, MethodDefinition Body)> Bindings(TypeDefinition type)
    {
        var lineage = type.Ancestors().Prepend(type).ToList();
        var interfaces = lineage.SelectMany(each => each.Interfaces).Select(each => each.InterfaceType.Resolve());
        var overrides =
            from slot in type.Ancestors().SelectMany(ancestor => ancestor.Methods)
            from body in type.Methods
            where slot.IsVirtual && body.HasSignatureOf(slot)
            select (slot, body);
        var implementations =
            from slot in interfaces.SelectMany(each => each.Methods)
            from body in lineage.SelectMany(each => each.Methods)
            where body.HasSignatureOf(slot) || body.Overrides.Any(named => named.Resolve() == slot)
            select (slot, body);
        return overrides.Concat(implementations);
    }
}
