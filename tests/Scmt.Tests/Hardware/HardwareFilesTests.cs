using System.Drawing;
using System.Xml.Linq;
using Scmt.Hardware;
using Scmt.Tests.Support;
using static Scmt.Tests.Hardware.BenchNetlist;

namespace Scmt.Tests.Hardware;

[TestClass]
internal sealed class HardwareFilesTests
{
    private static readonly Dictionary<string, string> Files = Exports.Files(Real);

    [TestMethod]
    public void GeneratedFilesAreCurrent()
    {
        foreach ((string path, string text) in Files)
        {
            Generated.CheckFile($"hardware/{path}", text.ReplaceLineEndings("\n"));
        }

        CollectionAssert.AreEquivalent(Files.Keys, (
            from folder in (string[])["diagrams", "generated"]
            from path in Directory.GetFiles(Repository.PathOf($"hardware/{folder}"))
            select $"{folder}/{Path.GetFileName(path)}").ToList());
    }

    [TestMethod]
    public void TheGuideLinksToEveryFile()
    {
        string guide = File.ReadAllText(Repository.PathOf("hardware/README.md"));
        Assert.AreEqual("", string.Join(' ', Files.Keys.Where(path => !guide.Contains($"({path})"))));
    }

    [TestMethod]
    public void EveryPartIsDrawnOnce()
    {
        foreach (Part part in Real.Parts)
        {
            string[] titles = [$"{part.Reference} {part.Value}", $"{part.Reference} {part.Legend}"];
            Assert.ContainsSingle(
                text => titles.Contains(text.Value.Split(',')[0]), Texts($"diagrams/{part.Sheet.Name}.svg"), titles[0]);
        }
    }

    [TestMethod]
    public void NoTextOverlapsAnother()
    {
        foreach (string path in Files.Keys.Where(path => path.EndsWith(".svg", StringComparison.Ordinal)))
        {
            AssertApart(path, [.. Texts(path).Select(text =>
            {
                float size = (float)text.Attribute("font-size")!;
                var corner = new PointF((float)text.Attribute("x")!, (float)text.Attribute("y")! - (0.8f * size));
                return (text.Value, new RectangleF(corner, new SizeF(text.Value.Length * size * 0.6f, size)));
            })]);
        }
    }

    [TestMethod]
    public void ThePanelHasRoomForEveryPart()
    {
        (string Name, RectangleF Area)[] bodies =
        [
            .. from part in Real.Parts
               where part.AtMm.Length > 0
               let size = new SizeF((float)part.Type.BodyMm[0], (float)part.Type.BodyMm[1])
               let centre = new PointF((float)part.AtMm[0], (float)part.AtMm[1])
               select (part.Reference, new RectangleF(centre - (size / 2), size)),
        ];
        AssertApart("The panel", bodies);
        var panel = new RectangleF(0, 0, PanelTemplate.WidthMm, PanelTemplate.HeightMm);
        Assert.IsEmpty(bodies.Where(body => !panel.Contains(body.Area)));
    }

    private static IEnumerable<XElement> Texts(string path) =>
        XElement.Parse(Files[path]).Descendants().Where(element => element.Name.LocalName == "text");

    private static void AssertApart(string where, (string Name, RectangleF Area)[] items) => Assert.AreEqual(
        "",
        string.Join("; ", items.SelectMany((one, index) => items.Skip(index + 1)
            .Where(other => one.Area.IntersectsWith(other.Area)).Select(other => $"{one.Name} on {other.Name}"))),
        where);
}
