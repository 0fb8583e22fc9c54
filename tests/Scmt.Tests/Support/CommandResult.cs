using Scmt.Cli;

namespace Scmt.Tests.Support;

/// <summary>What one call of <c>scmt</c> printed and returned.</summary>
internal sealed record CommandResult(int Status, string Output, string Error)
{
    public string[] OutputLines => Output.Split('\n', StringSplitOptions.RemoveEmptyEntries);

    public static CommandResult Of(params string[] args) => WithInput("", args);

    public static CommandResult WithInput(string input, params string[] args)
    {
        using var output = new StringWriter { NewLine = "\n" };
        using var error = new StringWriter { NewLine = "\n" };
        int status = ScmtCommand.Run(args, new Terminal(new StringReader(input), output, error));
        return new CommandResult(status, output.ToString(), error.ToString());
    }
}
