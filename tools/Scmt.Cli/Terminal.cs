namespace Scmt.Cli;

/// <summary>The streams that a command reads and writes.</summary>
internal sealed record Terminal(TextReader Input, TextWriter Output, TextWriter Error, bool ShowsColour = false);
