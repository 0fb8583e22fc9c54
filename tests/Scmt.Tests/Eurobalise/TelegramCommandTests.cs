using System.Text;
using Scmt.Cli.Telegrams;
using Scmt.Lines.Eurobalise;
using Scmt.Tests.Support;

namespace Scmt.Tests.Eurobalise;

[TestClass]
internal sealed class TelegramCommandTests
{
    private const string User = "0123456789ABCDEF0123456789ABCDEF0123456789ABCDEF012340";

    private static readonly byte[] Telegram = TelegramShaper.Shape(Convert.FromHexString(User));
    private static readonly string Shaped = Convert.ToHexString(Telegram);

    [TestMethod]
    public void PastedHexIsReadFromStandardInput()
    {
        string spaced = string.Join(' ', User.Chunk(2).Select(pair => "0x" + new string(pair)));
        string input = $"\uFEFF{User.ToLowerInvariant()}\r\n\r\n \t\n 0X{User} \n{spaced}";
        Assert.AreEqual(
            new CommandResult(0, $"{Shaped}\n{Shaped}\n{Shaped}\n", ""),
            CommandResult.WithInput(input, "telegram", "encode"));
    }

    [TestMethod]
    public void EmptyInputIsRemarkedOn() => Assert.AreEqual(
        new CommandResult(0, "", "standard input held no telegram\n"),
        CommandResult.WithInput("\r\n", "telegram", "decode"));

    [TestMethod]
    public void ARotatedInvertedTelegramDecodesWithAReport()
    {
        string heard = Convert.ToHexString(PackedBits.Pack(Air.Heard(Telegram, 77, inverted: true, 341), 1));
        Assert.AreEqual(
            new CommandResult(0, $"{User}\n{User}\n", "argument 2: inversion bit set\n"),
            CommandResult.Of("telegram", "decode", Shaped, heard));
    }

    [TestMethod]
    public void EachTelegramGetsItsLineAndTheHighestStatusWins()
    {
        string silence = new('0', 86);
        CommandResult result = CommandResult.Of("telegram", "decode", "12G4", silence, Shaped);
        Assert.AreEqual(2, result.Status);
        Assert.HasCount(3, result.OutputLines);
        Assert.AreEqual("error: 'G' at column 3 is not a hex digit", result.OutputLines[0]);
        Assert.StartsWith("error: synchronisation failed", result.OutputLines[1]);
        Assert.AreEqual(User, result.OutputLines[2]);
        Assert.AreEqual(1, CommandResult.Of("telegram", "decode", silence, Shaped).Status);
        Assert.AreEqual(1, CommandResult.Of("telegram", "check", silence, Shaped).Status);
    }

    [TestMethod]
    [DataRow("encode", "", "found 0")]
    [DataRow("encode", "ABC", "expected 54 (short) or 208 (long) hex digits, found 3")]
    [DataRow("decode", User, "try encode")]
    public void AWrongLengthIsBadInput(string verb, string hex, string cause)
    {
        CommandResult result = CommandResult.Of("telegram", verb, hex);
        Assert.AreEqual(2, result.Status);
        Assert.StartsWith("error: wrong length", result.Output);
        Assert.Contains(cause, result.Output);
    }

    [TestMethod]
    public void SetPaddingIsIgnoredWithARemark()
    {
        CommandResult result = CommandResult.Of("telegram", "encode", User[..^1] + "F");
        Assert.AreEqual((0, Shaped + "\n"), (result.Status, result.Output));
        Assert.Contains("padding", result.Error);
    }

    [TestMethod]
    public void ThreeShortTelegramsAreNotALongOne()
    {
        string thrice = Convert.ToHexString(PackedBits.Pack(Air.Heard(Telegram, bitCount: 1023), 1));
        Assert.StartsWith("error: not a long telegram", CommandResult.Of("telegram", "decode", thrice).Output);
    }

    [TestMethod]
    [DataRow("utf-8")]
    [DataRow("utf-16le")]
    [DataRow("utf-16be")]
    public void StandardInputIsDecodedWithOrWithoutAMark(string encoding)
    {
        foreach (string text in (string[])["", "\uFEFF", "AB\r\n", "\uFEFFAB\r\n"])
        {
            using var reader = new UnicodeReader(new MemoryStream(Encoding.GetEncoding(encoding).GetBytes(text)));
            Assert.AreEqual(text.TrimStart('\uFEFF'), reader.ReadToEnd());
        }
    }
}
