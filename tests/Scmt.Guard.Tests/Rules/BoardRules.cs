using Scmt.Guard.Tests.Model;

namespace Scmt.Guard.Tests.Rules;

internal static class BoardRules
{
    public static List<Finding> Check(BoardBuild build)
    {
        List<Finding> foreign = [.. ForeignReferences(build)];
        if (foreign.Count > 0)
        {
            // The other rules resolve every type that they meet.
            return foreign;
        }

        var calls = new CallGraph(build);
        return
        [
            .. TypeRules.Check(build),
            .. InstructionRules.Check(build),
            .. DispatchRules.Check(build),
            .. StaticOrderRule.Check(build, calls),
            .. AllocationRule.Check(build, calls),
            .. LimitRule.Check(build),
        ];
    }

    private static IEnumerable<Finding> ForeignReferences(BoardBuild build) =>
        from module in build.Modules
        from reference in module.AssemblyReferences
        where build.Find(reference) == null
        select new Finding(
            Rule.Reference, module.Types[0], null, $"{reference.FullName} is neither CoreLibrary nor firmware");
}
