using Scmt.Scenarios.Reading;
using Scmt.Scenarios.Running;
using Scmt.Scenarios.Yaml;

namespace Scmt.Tests.Unit;

/// <summary>Builds and runs track-code scenarios. Steps are a YAML list without its brackets.</summary>
internal static class CodedRun
{
    public const string BareLine = "{length: 30000, speed: 300, scmt: false, coded: [{from: 0, to: 30000, codes: 9}]}";

    /// <summary>Steps that show a code through AC, which any code may follow, and acknowledge it.</summary>
    public static string Showing(string code) =>
        $"hold: {{RSC: 1.2}}, code: {code}, wait: 4, hold: {{RSC: 1.2}}, wait: 2, press: RIC, " +
        $"expect: {{code: {code}, brakes: 0}}";

    public static string ChangeTo(string code) => $"code: {code}, wait-for: {{code: {code}, within: 3}}";

    /// <returns>The failure, or null if it passed.</returns>
    public static string? Failure(string steps, string line = BareLine, string train = "", string assumed = "")
    {
        string text = $$"""
            equipment: {model: scmt, {{assumed}} }
            train: {max-speed: 300, {{train}} }
            line: {{line}}
            steps: [{{steps}}]
            """;
        return ScenarioRunner.Execute(ScenarioReader.Read(YamlLoader.Parse("coded", text)), new RunOptions()).Failure;
    }
}
