namespace Scmt.Cli.Telegrams;

/// <summary>What became of one telegram: its line of output, and perhaps a remark for standard error.</summary>
internal sealed record TelegramResult(int Status, string Line, string? Remark = null)
{
    public static TelegramResult Good(string line, string? remark = null) => new(ExitStatus.Success, line, remark);

    public static TelegramResult Failed(string cause) => new(ExitStatus.Failed, $"error: {cause}");

    public static TelegramResult Malformed(string cause) => new(ExitStatus.BadInput, $"error: {cause}");
}
