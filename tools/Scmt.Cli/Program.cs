using System.IO.Ports;
using Scmt.Cli;
using Scmt.Cli.Telegrams;

using TextReader input = Console.IsInputRedirected ? new UnicodeReader(Console.OpenStandardInput()) : Console.In;
bool showsColour = !Console.IsOutputRedirected && string.IsNullOrEmpty(Environment.GetEnvironmentVariable("NO_COLOR"));
var terminal = new Terminal(input, Console.Out, Console.Error, showsColour) { ListPorts = SerialPort.GetPortNames };
return ScmtCommand.Run(args, terminal);
