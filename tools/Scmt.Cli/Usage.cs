using System.CommandLine;
using System.CommandLine.Parsing;
using Scmt.Scenarios.Yaml;

namespace Scmt.Cli;

internal static class Usage
{
    /// <summary>
    /// A list of paths would otherwise swallow a misspelt option, and take its value for another path.
    /// </summary>
    public static void RefuseUnknownOptions(ArgumentResult paths)
    {
        if (paths.Tokens
            .FirstOrDefault(token => token.Value.StartsWith("--", StringComparison.Ordinal)) is Token unknown)
        {
            IEnumerable<Option> options = (paths.Parent as CommandResult)?.Command.Options ?? [];
            string[] names = [.. options.Where(option => !option.Hidden).Select(option => option.Name), "--help"];
            paths.AddError($"Unknown option '{unknown.Value}'; {Spelling.Hint(unknown.Value, names)}");
        }
    }
}
