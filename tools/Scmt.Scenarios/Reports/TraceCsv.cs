using System.Globalization;
using CsvHelper;
using CsvHelper.Configuration;
using Scmt.Scenarios.Reading;
using Scmt.Scenarios.Running;
using Scmt.Trackside.Host;
using static System.FormattableString;

namespace Scmt.Scenarios.Reports;

/// <summary>
/// Writes traces as CSV. Columns are only ever added at the end, and the last of version 1 is the version.
/// </summary>
internal static class TraceCsv
{
    public const int Format = 1;

    private static readonly (string Name, Func<RunResult, TraceRow, string> Value)[] Columns =
    [
        ("time_s", (_, row) => Invariant($"{row.TimeS:0.00}")),
        ("position_m", (_, row) => Invariant($"{row.World.PositionM:0.00}")),
        ("speed_kmh", (_, row) => Invariant($"{row.World.SpeedKmh:0.00}")),
        ("nominal_kmh", (_, row) => Invariant($"{row.Cab.Curves?.NominalKmh:0.0}")),
        ("alert_kmh", (_, row) => Invariant($"{row.Cab.Curves?.AlertKmh:0.0}")),
        ("control_kmh", (_, row) => Invariant($"{row.Cab.Curves?.ControlKmh:0.0}")),
        ("limit_for", (_, row) => Explanations.Of(row.Cab.Curves?.Source ?? 0)),
        ("pipe_bar", (_, row) => Invariant($"{row.World.PipeBar:0.00}")),
        ("mode", (_, row) => Words.ModeOf(row.Cab)),
        ("code", (_, row) => Words.ShownCodes.WordFor(row.Cab.Code)),
        ("brake", (_, row) => ExpectationReader.BrakeStates.WordFor(row.World.BrakeApplied)),
        ("traction", (_, row) => ExpectationReader.TractionStates.WordFor(row.World.Has(ReportBits.TractionAllowed))),
        ("events", (_, row) => row.Events),
        ("scenario", (result, _) => result.Path),
        ("format", (_, _) => Invariant($"{Format}")),
    ];

    public static void Write(TextWriter output, IEnumerable<RunResult> results)
    {
        // A spreadsheet must not take a user's file name or id for a formula.
        var settings =
            new CsvConfiguration(CultureInfo.InvariantCulture) { InjectionOptions = InjectionOptions.Escape };
        using var csv = new CsvWriter(output, settings, leaveOpen: true);
        Array.ForEach(Columns, column => csv.WriteField(column.Name));
        csv.NextRecord();
        foreach (RunResult result in results)
        {
            foreach (TraceRow row in result.Trace)
            {
                Array.ForEach(Columns, column => csv.WriteField(column.Value(result, row)));
                csv.NextRecord();
            }
        }
    }
}
