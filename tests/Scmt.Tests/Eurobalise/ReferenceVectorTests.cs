using System.Globalization;
using CsvHelper;
using Scmt.Lines.Eurobalise;
using Scmt.Tests.Support;

namespace Scmt.Tests.Eurobalise;

[TestClass]
internal sealed class ReferenceVectorTests
{
    [TestMethod]
    public void TheAlphabetIsThatOfAnnexB2()
    {
        int[] expected = [.. File.ReadLines(Repository.Shared("eurobalise/substitution-words.txt"))
            .Select(line => Convert.ToInt32(line, 8))];
        CollectionAssert.AreEqual(expected, Enumerable.Range(0, 1024).Select(Alphabet.WordOf).ToArray());
    }

    [TestMethod]
    public void EncodeGivesTheFirstValidShaping()
    {
        List<Vector> vectors = Read("generated");
        CommandResult result = CommandResult.Of(["telegram", "encode", .. vectors.Select(vector => vector.User)]);
        CollectionAssert.AreEqual(vectors.Select(vector => vector.Shaped).ToArray(), result.OutputLines);
    }

    [TestMethod]
    [DataRow("generated")]
    [DataRow("published")]
    [DataRow("bad-shaping")]
    public void EachVectorShapesChecksAndDecodesAsListed(string file)
    {
        foreach (Vector vector in Read(file))
        {
            byte[] candidate = TelegramShaper.Shape(Convert.FromHexString(vector.User), vector.Sb, vector.Esb);
            Assert.AreEqual(!vector.Breaks.Contains("check-bits"), Convert.ToHexString(candidate) == vector.Shaped);

            Assert.AreEqual(
                vector.Breaks == "" ? "ok\n" : $"error: breaks {vector.Breaks.Replace("+", ", ")}\n",
                CommandResult.Of("telegram", "check", vector.Shaped).Output);

            Assert.StartsWith(
                vector.Breaks.Contains("check-bits") ? "error: parity"
                : vector.Breaks.Contains("alphabet") ? "error: alphabet" : vector.User + "\n",
                CommandResult.Of("telegram", "decode", vector.Shaped).Output);
        }
    }

    private static List<Vector> Read(string name)
    {
        using var text = new StreamReader(Repository.Shared($"eurobalise/vectors-{name}.csv"));
        using var csv = new CsvReader(text, CultureInfo.InvariantCulture);
        csv.Read();
        csv.ReadHeader();
        List<Vector> vectors = [];
        while (csv.Read())
        {
            string breaks = csv.HeaderRecord!.Contains("breaks") ? csv["breaks"]! : "";
            vectors.Add(new Vector(
                csv.GetField<int>("sb"), csv.GetField<int>("esb"), csv["user_hex"]!, csv["shaped_hex"]!, breaks));
        }

        Assert.IsNotEmpty(vectors);
        return vectors;
    }

    private sealed record Vector(int Sb, int Esb, string User, string Shaped, string Breaks);
}
