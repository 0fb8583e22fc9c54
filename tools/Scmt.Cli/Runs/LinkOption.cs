using System.CommandLine;
using Scmt.Rig.Can;

namespace Scmt.Cli.Runs;

/// <summary>The <c>--link</c> option, in any letter case.</summary>
internal static class LinkOption
{
    public static Option<LinkKind> Create() => new("--link")
    {
        Description = "The link between the boards of the virtual rig. By default uart.",
        HelpName = "uart|can",
        CustomParser = result =>
        {
            string word = result.Tokens[0].Value;
            bool can = word.Equals("can", StringComparison.OrdinalIgnoreCase);
            if (!can && !word.Equals("uart", StringComparison.OrdinalIgnoreCase))
            {
                result.AddError($"--link needs uart or can, not '{word}'.");
            }

            return can ? LinkKind.Can : LinkKind.Uart;
        },
    };
}
