using System.Globalization;
using System.Text.Json;
using System.Text.Json.Nodes;
using Json.Schema;
using Scmt.Scenarios.Reading;
using Scmt.Scenarios.Schema;
using Scmt.Tests.Support;
using YamlDotNet.Core;
using YamlDotNet.RepresentationModel;

namespace Scmt.Tests.Scenarios;

[TestClass]
internal sealed class SchemaTests
{
    private const string Sound = """
        equipment: {model: scmt, vmc: true, alert-margin: 2, ric-after: {180: [75]}}
        train: {braked-mass: 105, brake: G}
        start: {state: cold}
        line: {length: 3000, speed: {A: 90}, signals: [{id: S1, at: 100, kind: home}]}
        steps: [{press: RIC}, {fault: {lose-pi: S1}}, {wait-for: {lamps: {RF: flashing}, within: 3}}]
        """;

    private static readonly JsonSchema OfScenario = JsonSchema.FromText(ScenarioSchema.Text());
    private static readonly JsonSchema OfLine = JsonSchema.FromText(LineSchema.Text());

    [TestMethod]
    [DataRow("scenario")]
    [DataRow("line")]
    public void GeneratedCopyIsCurrent(string kind)
    {
        var result = CommandResult.Of("schema", kind);
        Assert.AreEqual(0, result.Status, result.Error);
        Assert.IsTrue(MetaSchemas.Draft7.Evaluate(JsonElement.Parse(result.Output)).IsValid);
        Generated.CheckFile($"schemas/{kind}.schema.json", result.Output);
    }

    [TestMethod]
    public void AcceptsEveryShippedFile() => AssertAccepted(Shipped.Files.Select(Repository.PathOf));

    [TestMethod]
    public void AcceptsEveryReferenceFileThatTheReadersDo() => AssertAccepted(
        ScenarioFiles.Under(Repository.Shared("scenarios")).Where(path => CommandResult.Of("check", path).Status == 0));

    [TestMethod]
    public void DescribesEveryKeyOfTheReaders()
    {
        JsonNode scenario = JsonNode.Parse(ScenarioSchema.Text())!;
        JsonNode line = JsonNode.Parse(LineSchema.Text())!;
        JsonNode step = scenario["properties"]!["steps"]!["items"]!;
        (IEnumerable<string> Keys, JsonNode? Map)[] maps =
        [
            (ScenarioReader.Keys, scenario), (LineReader.Keys, line), (StepReader.Keys, step),
            (SignalReader.Keys, line["properties"]!["signals"]!["anyOf"]![0]!["items"]),
            (EquipmentReader.Keys, scenario["properties"]!["equipment"]!["anyOf"]![1]),
            (TrainReader.Items.Select(item => item.Key), scenario["properties"]!["train"]),
            (FaultReader.Keys, step["properties"]!["fault"]), (FaultReader.Keys, step["properties"]!["repair"]),
            (ExpectationReader.Keys, step["properties"]!["expect"]),
        ];
        foreach ((IEnumerable<string> keys, JsonNode? map) in maps)
        {
            string[] described =
            [
                .. map!["properties"]!.AsObject().Where(key => key.Value!["description"] is not null)
                    .Select(key => key.Key),
            ];
            CollectionAssert.AreEquivalent(keys.ToArray(), described);
        }
    }

    [TestMethod]
    [DataRow("equipment", "equipement")]
    [DataRow("alert-margin: 2", "alert-margn: 2")]
    [DataRow("alert-margin: 2", "alert-margin: 21")]
    [DataRow("[75]", "[AC]")]
    [DataRow("braked-mass", "brakedmass")]
    [DataRow("cold", "cool")]
    [DataRow("length: 3000, ", "")]
    [DataRow("{A: 90}", "{B: 90}")]
    [DataRow("home", "hom")]
    [DataRow("press", "pres")]
    [DataRow("press: RIC", "press: RICK")]
    [DataRow("press: RIC", "press: RIC, wait: 1")]
    [DataRow("lose-pi", "loose-pi")]
    [DataRow("lamps", "lamp")]
    [DataRow("flashing", "blinking")]
    [DataRow("wait-for", "expect")]
    public void RefusesWhatTheReadersRefuse(string right, string wrong)
    {
        using var folder = new TempFolder();
        string broken = Sound.Replace(right, wrong);
        Assert.IsTrue(Accepts(OfScenario, Sound));
        Assert.AreEqual(0, CommandResult.Of("check", folder.Write("sound.yaml", Sound)).Status);
        Assert.IsFalse(Accepts(OfScenario, broken));
        Assert.AreEqual(2, CommandResult.Of("check", folder.Write("broken.yaml", broken)).Status);
    }

    private static void AssertAccepted(IEnumerable<string> paths)
    {
        string[] files = [.. paths];
        Assert.IsNotEmpty(files);
        Assert.AreEqual("", string.Join('\n', files.Where(path =>
            !Accepts(ScenarioFiles.IsLine(path) ? OfLine : OfScenario, File.ReadAllText(path)))));
    }

    private static bool Accepts(JsonSchema schema, string yaml)
    {
        var stream = new YamlStream();
        stream.Load(new StringReader(yaml));
        return schema.Evaluate(JsonSerializer.SerializeToElement(ToJson(stream.Documents[0].RootNode))).IsValid;
    }

    /// <summary>As an editor types the values, by YAML 1.2's core schema.</summary>
    private static JsonNode? ToJson(YamlNode node) => node switch
    {
        YamlMappingNode map =>
            new JsonObject(map.Children.Select(entry => KeyValuePair.Create($"{entry.Key}", ToJson(entry.Value)))),
        YamlSequenceNode list => new JsonArray([.. list.Children.Select(ToJson)]),
        YamlScalarNode { Style: not ScalarStyle.Plain } quoted => quoted.Value,
        YamlScalarNode { Value: "" or "~" or "null" } => null,
        _ when bool.TryParse($"{node}", out bool flag) => flag,
        _ when decimal.TryParse($"{node}", NumberStyles.Float, CultureInfo.InvariantCulture, out decimal number) =>
            number,
        _ => $"{node}",
    };
}
