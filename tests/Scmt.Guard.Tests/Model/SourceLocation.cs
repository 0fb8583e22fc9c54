using System.Text.RegularExpressions;
using Mono.Cecil;
using Scmt.Tests.Support;

namespace Scmt.Guard.Tests.Model;

/// <summary>Finds the source line of a finding, as <c>path(line)</c> from the repository's root.</summary>
internal static class SourceLocation
{
    public static string Of(Finding finding) =>
        FromSymbols(finding) ?? FromDeclaration(finding) ?? finding.Type.Module.Name;

    private static string? FromSymbols(Finding finding)
    {
        if (finding.Member is not MethodDefinition { HasBody: true } method)
        {
            return null;
        }

        var points = method.DebugInformation.SequencePoints.Where(point => !point.IsHidden).ToList();
        var found = points.LastOrDefault(point => point.Offset <= finding.At?.Offset) ?? points.FirstOrDefault();
        return found == null ? null : Format(found.Document.Url, found.StartLine);
    }

    // Symbols cover only code, so types, fields and abstract methods are looked up in the project's text.
    private static string? FromDeclaration(Finding finding)
    {
        string typeName = Identifier(finding.Type.Outermost().Name);
        var type = new Regex($@"^[\w ]*\b(class|struct|interface|enum|delegate \S+) {typeName}\b");
        var member = new Regex($@"^(?!\s*//).*\b{Identifier(finding.Member.Name)}\b");
        string project = BoardBuild.ProjectOf(finding.Type.Module);
        foreach (string file in Directory.EnumerateFiles(project, "*.cs", SearchOption.AllDirectories))
        {
            string[] lines = File.ReadAllLines(file);
            int typeIndex = Array.FindIndex(lines, type.IsMatch);
            if (typeIndex >= 0)
            {
                return Format(file, Math.Max(typeIndex, Array.FindIndex(lines, typeIndex, member.IsMatch)) + 1);
            }
        }

        return null;
    }

    // "<Gain>k__BackingField", "get_Gain" and "Gain`1" are all written Gain.
    private static string Identifier(string name) => Regex.Match(name, @"(?:[gs]et_)?(\w+)").Groups[1].Value;

    private static string Format(string file, int line) =>
        $"{Path.GetRelativePath(Repository.Root, file).Replace('\\', '/')}({line})";
}
