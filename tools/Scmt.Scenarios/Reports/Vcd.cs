using Scmt.Scenarios.Running;
using static System.FormattableString;

namespace Scmt.Scenarios.Reports;

/// <summary>
/// Writes pin levels as a value change dump (IEEE 1364). Several scenarios follow one another in time.
/// </summary>
internal static class Vcd
{
    public const int Format = 1;

    private const long GapUs = 1_000_000;

    public static void Write(TextWriter output, IEnumerable<RunResult> results)
    {
        List<PinRecording> recordings = [.. results.Select(result => result.Pins).OfType<PinRecording>()];
        output.WriteLine($"$version scmt pins, format {Format} $end");
        output.WriteLine("$timescale 1 us $end");
        output.WriteLine("$scope module cab $end");
        output.WriteLine("$var integer 32 s scenario_number $end");
        foreach ((int pin, string name) in (recordings.FirstOrDefault()?.Names ?? []).Index())
        {
            output.WriteLine(Invariant($"$var wire 1 p{pin} {name} $end"));
        }

        output.WriteLine("$upscope $end");
        output.WriteLine("$enddefinitions $end");

        long startUs = 0;
        foreach ((int number, PinRecording recording) in recordings.Index())
        {
            long writtenUs = 0;
            output.WriteLine(Invariant($"#{startUs}"));
            output.WriteLine(Invariant($"b{number + 1:b} s"));
            foreach (PinChange change in recording.Changes)
            {
                if (change.AtUs != writtenUs)
                {
                    writtenUs = change.AtUs;
                    output.WriteLine(Invariant($"#{startUs + writtenUs}"));
                }

                output.WriteLine(Invariant($"{(change.Level ? 1 : 0)}p{change.Pin}"));
            }

            output.WriteLine(Invariant($"#{startUs + recording.DurationUs + 1}"));
            startUs += recording.DurationUs + GapUs;
        }
    }
}
