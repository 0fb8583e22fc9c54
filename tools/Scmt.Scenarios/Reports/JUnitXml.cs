using System.Xml.Linq;
using Scmt.Scenarios.Running;
using static System.FormattableString;

namespace Scmt.Scenarios.Reports;

/// <summary>
/// Writes results as JUnit XML: a failed expectation is a failure, and a file that cannot be used an error.
/// </summary>
internal static class JUnitXml
{
    public const int Format = 1;

    public static void Write(TextWriter output, IReadOnlyList<RunResult> results)
    {
        XAttribute[] Totals() =>
        [
            new("name", "scmt"),
            new("tests", results.Count),
            new("failures", results.Count(result => result is { Failure: not null, IsBadInput: false })),
            new("errors", results.Count(result => result.IsBadInput)),
            new("time", Invariant($"{results.Sum(result => result.RealTime.TotalSeconds):0.000}")),
        ];

        var format = new XElement(
            "properties", new XElement("property", new XAttribute("name", "format"), new XAttribute("value", Format)));
        new XDocument(
            new XElement("testsuites", Totals(), new XElement("testsuite", Totals(), format, results.Select(TestCase))))
            .Save(output);
    }

    private static XElement TestCase(RunResult result) => new(
        "testcase",
        new XAttribute("name", UserText.Printable(result.Name)),
        new XAttribute("classname", UserText.Printable(Path.GetFileNameWithoutExtension(result.Path))),
        new XAttribute("file", UserText.Printable(result.Path)),
        new XAttribute("time", Invariant($"{result.RealTime.TotalSeconds:0.000}")),
        result.Failure is null
            ? null
            : new XElement(
                result.IsBadInput ? "error" : "failure",
                new XAttribute("message", UserText.Printable(result.Failure)),
                UserText.Printable(result.Failure)),
        new XElement(
            "system-out", string.Join('\n', result.Timeline.Select(entry => UserText.Printable(entry.ToString())))));
}
