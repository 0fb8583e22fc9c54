using System.CommandLine;
using System.CommandLine.Parsing;

namespace Scmt.Cli.Boards;

/// <summary>The options that name a board's serial port.</summary>
internal static class PortOptions
{
    public static Option<string> Cab() => Create("--cab", "The cab board's serial port, such as COM3 or /dev/ttyUSB0.");

    public static Option<string> Trackside() => Create("--trackside", "The trackside board's serial port.");

    /// <summary>A run on real boards needs both, and none of the options that only the virtual rig has.</summary>
    public static void CheckRun(CommandResult run, Option cab, Option trackside, params Option[] onlyVirtual)
    {
        bool Given(Option option) => run.GetResult(option) is { Implicit: false };
        if (Given(cab) != Given(trackside))
        {
            run.AddError("A run on real boards needs both --cab and --trackside.");
        }
        else if (Given(cab) && onlyVirtual.FirstOrDefault(Given) is Option refused)
        {
            run.AddError(
                $"{refused.Name} works only on the virtual rig: " +
                "the PC cannot reach a real board's pins, display or jumpers.");
        }
    }

    private static Option<string> Create(string name, string description)
    {
        var option = new Option<string>(name) { Description = description, HelpName = "PORT" };
        option.Validators.Add(result =>
        {
            if (result.Tokens.Any(token => string.IsNullOrWhiteSpace(token.Value)))
            {
                result.AddError($"{name} needs the name of a serial port.");
            }
        });
        return option;
    }
}
