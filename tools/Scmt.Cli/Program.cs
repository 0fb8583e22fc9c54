using Scmt.Cli;

return ScmtCommand.Run(args, new Terminal(Console.In, Console.Out, Console.Error));
