using System.Globalization;
using CsvHelper;
using Scmt.Lines.Braking;
using Scmt.Tests.Support;

namespace Scmt.Tests.Braking;

internal sealed record EraTrain(BrakingTrain Train, BrakingTarget Target, GradientChange[] Gradients);

internal sealed record EraValue(string Name, EraTrain Of, double SpeedKmh, string Column, double DistanceM);

/// <summary>The distances that the European Union Agency for Railways' braking curves tool gives.</summary>
internal static class EraData
{
    public static List<EraValue> Read()
    {
        var trains = Rows("era-trains.csv").ToDictionary(row => row["train"]!, ReadTrain);
        var values =
            from row in Rows("era-distances.csv")
            from column in row.HeaderRecord!.Skip(2)
            where row[column] != ""
            select new EraValue(
                row["train"]!, trains[row["train"]!], Number(row["speed_kmh"]), column, Number(row[column]));
        return [.. values];
    }

    private static EraTrain ReadTrain(CsvReader row)
    {
        var position = Enum.Parse<BrakePosition>(row["brake_position"]!.Replace("_", ""), ignoreCase: true);
        var train = new BrakingTrain(position, row.GetField<int>("lambda_percent"), Number(row["length_m"]))
        {
            DecelerationFactor = Number(row["kv_int"]) * Number(row["kr_int"]),
            BuildUpFactor = Number(row["kt_int"]),
            RotatingMassPercent = row.GetField<double?>("rotating_mass_percent"),
            TractionCutOffS = Number(row["traction_cut_off_s"]),
            CommandsTractionCutOff = row.GetField<bool>("traction_cut_off_interface"),
            CommandsServiceBrake = row.GetField<bool>("service_brake_interface"),
        };
        var gradients = row["gradients"]!.Split(';').Select(entry => entry.Split(':'));
        return new(
            train,
            new(Number(row["target_speed_kmh"]), row.GetField<bool>("supervised_location")),
            [.. gradients.Select(pair => new GradientChange(Number(pair[0]), Number(pair[1])))]);
    }

    private static double Number(string? text) => double.Parse(text!, CultureInfo.InvariantCulture);

    private static IEnumerable<CsvReader> Rows(string file)
    {
        using var csv = new CsvReader(
            new StreamReader(Repository.Shared($"braking/{file}")), CultureInfo.InvariantCulture);
        csv.Read();
        csv.ReadHeader();
        while (csv.Read())
        {
            yield return csv;
        }
    }
}
