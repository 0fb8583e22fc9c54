using Scmt.Onboard.Braking;
using Scmt.Onboard.Core;
using Scmt.Onboard.Settings;

namespace Scmt.Onboard.Supervision;

/// <summary>IEAT 9: gathers this cycle's ceilings and targets into one alert speed and one control speed.</summary>
internal sealed class SpeedLimits
{
    /// <summary>Stands above any speed while nothing limits the train.</summary>
    public const int UnlimitedMmS = 200_000;

    private readonly Cycle _cycle;
    private readonly Assumptions _assumed;
    private readonly TrainData _train;
    private readonly BrakingCurve _curve;
    private int _controlMarginMmS;

    public readonly GradientProfile Gradients = new();
    public int AlertMarginMmS;
    public int AlertMmS;
    public int ControlMmS;

    /// <summary>IEAT 28.2: the control speed towards a stop so near that the release speed is due.</summary>
    public int ReleaseControlMmS;

    /// <summary>What sets the alert speed, which is the limit that the train meets first.</summary>
    public LimitSource Source;

    /// <summary>How far ahead the source is; 0 for a ceiling.</summary>
    public int TargetDistanceMm;

    /// <summary>A target further ahead cannot bind, even at the train's maximum speed.</summary>
    public int ReachMm;

    public SpeedLimits(Cycle cycle, UnitSettings settings)
    {
        _cycle = cycle;
        _assumed = settings.Assumed;
        _train = settings.Train;
        _curve = new BrakingCurve(Gradients);
    }

    /// <summary>Takes up the assumptions and the train data, after either has changed.</summary>
    public void Configure()
    {
        AlertMarginMmS = Speed.MmS(_assumed[Assumption.AlertMarginKmh]);
        _controlMarginMmS = Speed.MmS(_assumed[Assumption.ControlMarginKmh]);
        _curve.SetFactors(_assumed[Assumption.DecelerationFactorPercent], _assumed[Assumption.BuildUpFactorPercent]);
        _curve.SetTrain(
            _train[TrainItem.BrakedMassPercent],
            _train[TrainItem.BrakeG] != 0,
            _train[TrainItem.ConventionalLengthM]);
    }

    /// <summary>Call it after changing <see cref="Gradients"/>.</summary>
    public void CommitGradients()
    {
        int realM = _train[TrainItem.RealLengthM];
        int conventionalM = _train[TrainItem.ConventionalLengthM];
        Gradients.Commit(_cycle.PositionMm, (realM > conventionalM ? realM : conventionalM) * 1000);
        ReachMm = _curve.ReachMm(
            Speed.MmS(_train[TrainItem.MaxSpeedKmh]) + _controlMarginMmS + Speed.ResolutionMmS,
            _assumed[Assumption.AlertLeadMs]);
    }

    public void BeginCycle()
    {
        AlertMmS = ControlMmS = ReleaseControlMmS = UnlimitedMmS;
        Source = LimitSource.None;
        TargetDistanceMm = 0;
    }

    public void Ceiling(int speedMmS, LimitSource source)
    {
        speedMmS += Speed.ResolutionMmS;
        Lower(speedMmS + AlertMarginMmS, speedMmS + _controlMarginMmS, source, 0);
    }

    /// <summary>A lower speed from a place ahead. The curves never fall below that speed's own margins.</summary>
    public void Reduction(int positionMm, int speedMmS, LimitSource source) =>
        Approach(positionMm, speedMmS, speedMmS, source);

    /// <summary>A standstill at a place ahead, supervised down to the release speed.</summary>
    public void Stop(int positionMm, int releaseMmS, LimitSource source) => Approach(positionMm, 0, releaseMmS, source);

    private void Approach(int positionMm, int targetMmS, int floorMmS, LimitSource source)
    {
        int distanceMm = positionMm - _cycle.PositionMm;
        int alertMmS = floorMmS + Speed.ResolutionMmS + AlertMarginMmS;
        int controlMmS = floorMmS + Speed.ResolutionMmS + _controlMarginMmS;
        if (distanceMm > ReachMm || (targetMmS > 0 && controlMmS >= ControlMmS))
        {
            return;
        }

        _curve.Evaluate(_cycle.PositionMm, positionMm, targetMmS, _assumed[Assumption.AlertLeadMs]);
        controlMmS = _curve.ControlSpeedMmS > controlMmS ? _curve.ControlSpeedMmS : controlMmS;
        if (targetMmS == 0 && controlMmS < ReleaseControlMmS &&
            (_curve.AlertSpeedMmS <= alertMmS || distanceMm <= _assumed[Assumption.ReleaseZoneM] * 1000))
        {
            ReleaseControlMmS = controlMmS;
        }

        Lower(_curve.AlertSpeedMmS > alertMmS ? _curve.AlertSpeedMmS : alertMmS, controlMmS, source, distanceMm);
    }

    private void Lower(int alertMmS, int controlMmS, LimitSource source, int distanceMm)
    {
        if (alertMmS < AlertMmS)
        {
            AlertMmS = alertMmS;
            Source = source;
            TargetDistanceMm = distanceMm;
        }

        if (controlMmS < ControlMmS)
        {
            ControlMmS = controlMmS;
        }
    }
}
