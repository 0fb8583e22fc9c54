using Scmt.Lines.Braking;
using Scmt.Onboard.Settings;

namespace Scmt.Scenarios.Driving;

/// <summary>A driver's feel for this train's brake: how fast it may go with a lower speed some way ahead.</summary>
internal sealed class BrakingHabit(TrainData train, Assumptions assumed)
{
    private const int StepKmh = 5;
    private const int TopKmh = 310;

    /// <summary>The driver stays this much travel time short of the alert.</summary>
    private const double SpareS = 2;

    private readonly Dictionary<(int TargetKmh, int Permille), double[]> _distancesM = [];

    /// <summary>How long the service brake takes to answer, and so how far ahead the driver thinks.</summary>
    public double LagS { get; } = train[TrainItem.BrakeG] != 0 ? 8 : 3;

    public double SpeedKmh(double distanceM, int targetKmh, int gradientPermille)
    {
        if (!_distancesM.TryGetValue((targetKmh, gradientPermille), out double[]? table))
        {
            _distancesM[(targetKmh, gradientPermille)] = table = Table(targetKmh, gradientPermille);
        }

        int step = Array.FindLastIndex(table, neededM => neededM <= distanceM);
        double share = step < 0 || step == table.Length - 1
            ? 0
            : (distanceM - table[step]) / (table[step + 1] - table[step]);
        return targetKmh + ((Math.Max(step, 0) + share) * StepKmh);
    }

    private double[] Table(int targetKmh, int gradientPermille)
    {
        double leadS = (assumed[Assumption.AlertLeadMs] / 1000.0) + SpareS;
        double caution =
            (double)assumed[Assumption.BuildUpFactorPercent] / assumed[Assumption.DecelerationFactorPercent];
        return
        [
            .. from step in Enumerable.Range(0, ((TopKmh - targetKmh) / StepKmh) + 1)
               let speedKmh = targetKmh + (step * StepKmh)
               let brakingM = BenchBraking.InterventionDistanceM(
                   train[TrainItem.BrakedMassPercent], train[TrainItem.BrakeG] != 0, speedKmh, targetKmh,
                   gradientPermille)
               select (brakingM * caution) + (speedKmh / 3.6 * leadS),
        ];
    }
}
