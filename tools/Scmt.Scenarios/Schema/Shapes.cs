using System.Globalization;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using Scmt.Scenarios.Reading;
using Scmt.Scenarios.Yaml;

namespace Scmt.Scenarios.Schema;

/// <summary>The pieces of JSON Schema, draft-07, that match the ways of reading a <see cref="Node"/>.</summary>
internal static class Shapes
{
    private static readonly JsonSerializerOptions Layout = new()
    {
        WriteIndented = true,
        NewLine = "\n",
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
    };

    public static string Document(string title, JsonObject root)
    {
        root.Insert(0, "$schema", "http://json-schema.org/draft-07/schema#");
        root.Insert(1, "title", title);
        return root.ToJsonString(Layout) + "\n";
    }

    public static JsonObject Means(this JsonObject shape, string description)
    {
        shape.Insert(0, "description", description);
        return shape;
    }

    /// <summary>A map with a reader's keys. A key for which there is no shape is a mistake in the program.</summary>
    public static JsonObject Map(IEnumerable<string> keys, Func<string, JsonObject?> shapeOf, params string[] required)
    {
        var properties = new JsonObject();
        foreach (string key in keys)
        {
            properties[key] = shapeOf(key) ?? throw new InvalidOperationException($"The schema lacks the key '{key}'.");
        }

        var map = new JsonObject { ["type"] = "object", ["properties"] = properties, ["additionalProperties"] = false };
        if (required.Length > 0)
        {
            map["required"] = new JsonArray([.. required.Select(key => (JsonNode)key)]);
        }

        return map;
    }

    public static JsonObject ById(JsonObject value) =>
        new JsonObject { ["type"] = "object", ["additionalProperties"] = value }.NotEmpty();

    public static JsonObject NotEmpty(this JsonObject shape) =>
        shape.With(shape.ContainsKey("items") ? "minItems" : "minProperties", 1);

    public static JsonObject OneKey(this JsonObject map) => map.NotEmpty().With("maxProperties", 1);

    public static JsonObject With(this JsonObject shape, string keyword, JsonNode value)
    {
        shape[keyword] = value;
        return shape;
    }

    public static JsonObject ListOf(JsonObject item) => new() { ["type"] = "array", ["items"] = item };

    public static JsonObject OneOrMore(JsonObject item) => Either(item, ListOf(item.DeepClone().AsObject()));

    public static JsonObject Either(params JsonObject[] shapes) => new() { ["anyOf"] = new JsonArray([.. shapes]) };

    public static JsonObject Nothing() => new() { ["type"] = "null" };

    /// <summary>YAML reads an id such as 12 as a number.</summary>
    public static JsonObject AnyText() => new() { ["type"] = new JsonArray("string", "number") };

    public static JsonObject Flag() => Word(Node.Flags);

    public static JsonObject Number(double min, double max) =>
        new() { ["type"] = "number", ["minimum"] = min, ["maximum"] = max };

    public static JsonObject Whole(int min, int max) => Number(min, max).With("type", "integer");

    public static JsonObject Format() => Whole(1, FormatVersion.Current).Means("The version of the file format.");

    public static JsonObject Word<T>(Vocabulary<T> vocabulary) => Word(vocabulary.Words);

    public static JsonObject Word(IEnumerable<string> words) =>
        new() { ["enum"] = new JsonArray([.. words.SelectMany(Readings)]) };

    /// <summary>A word as YAML reads it bare and in quotes.</summary>
    private static JsonNode[] Readings(string word) =>
        int.TryParse(word, CultureInfo.InvariantCulture, out int number) ? [number, word] :
        bool.TryParse(word, out bool flag) ? [flag, word] : [word];
}
