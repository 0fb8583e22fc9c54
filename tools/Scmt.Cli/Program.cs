using Scmt.Cli;
using Scmt.Cli.Telegrams;

using TextReader input = Console.IsInputRedirected ? new UnicodeReader(Console.OpenStandardInput()) : Console.In;
return ScmtCommand.Run(args, new Terminal(input, Console.Out, Console.Error));
