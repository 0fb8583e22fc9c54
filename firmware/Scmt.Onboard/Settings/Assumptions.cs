using Scmt.Signalling.Codes;
using static Scmt.Onboard.Settings.Assumption;

namespace Scmt.Onboard.Settings;

/// <summary>The one place that holds every assumed value, with its default and the range that a user may set.</summary>
internal sealed class Assumptions
{
    private const int Only75 = 1 << (int)TrackCode.C75;
    private const int Only120 = 1 << (int)TrackCode.C120;
    private const int Only120Star = 1 << (int)TrackCode.C120Star;
    private const int Only120DoubleStar = 1 << (int)TrackCode.C120DoubleStar;
    private const int Only180 = 1 << (int)TrackCode.C180;
    private const int Only180Star = 1 << (int)TrackCode.C180Star;
    private const int Only270 = 1 << (int)TrackCode.C270;
    private const int Only270Star = 1 << (int)TrackCode.C270Star;
    private const int Only270DoubleStar = 1 << (int)TrackCode.C270DoubleStar;
    private const int Any180 = Only180 | Only180Star;
    private const int Any270 = Only270 | Only270Star | Only270DoubleStar;
    private const int Above75 = Only120 | Only120Star | Only120DoubleStar | Any180 | Any270;

    private readonly int[] _values = new int[(int)Count];
    private readonly short[] _min = new short[(int)Count];
    private readonly int[] _max = new int[(int)Count];

    public Assumptions() => RestoreDefaults();

    public int this[Assumption assumption] => _values[(int)assumption];

    public bool Holds(Assumption assumption) => _values[(int)assumption] != 0;

    public int MinOf(Assumption assumption) => _min[(int)assumption];

    public int MaxOf(Assumption assumption) => _max[(int)assumption];

    public bool TrySet(Assumption assumption, int value)
    {
        bool valid = assumption >= 0 && assumption < Count && value >= MinOf(assumption) && value <= MaxOf(assumption);
        if (valid)
        {
            _values[(int)assumption] = value;
        }

        return valid;
    }

    public void CopyTo(CodePlan plan)
    {
        plan.DutyPercent = this[CodeDutyPercent];
        plan.StarPerMinute = this[StarPerMinute];
        plan.DoubleStarPerMinute = this[DoubleStarPerMinute];
        plan.Infill30PerMinute = this[Infill30PerMinute];
        plan.Infill60PerMinute = this[Infill60PerMinute];
        plan.InfillClearPerMinute = this[InfillClearPerMinute];
    }

    public void RestoreDefaults()
    {
        DefineService();
        DefineSpeedControl();
        DefineCodes();
        DefineCodeLimits();
        DefineSequences();
    }

    private void DefineService()
    {
        DefineYes(ReleasedWhileWaiting);
        Define(SelfTestMs, 6000, 5000, 20_000);
        Define(UnauthorisedMovementKmh, 3, 0, 30);
        DefineYes(VmcResets);
        Define(RscHoldMs, 1000, 100, 20_000);
        Define(RscHoldBackMs, 3000, 100, 20_000);
        Define(RscExcludeHoldMs, 5000, 100, 20_000);
        Define(RscIncludeHoldMs, 1000, 100, 20_000);
        Define(ScmtHoldMs, 3000, 100, 20_000);
        Define(LinkSilenceMs, 500, 200, 1200);
        Define(VigilanteAboveKmh, 5, 0, 50);
        Define(VigilanteHeldMs, 55_000, 3000, 300_000);
        Define(VigilanteReleasedMs, 2500, 500, 60_000);
        Define(VigilanteAlarmMs, 2500, 500, 60_000);
        Define(StandstillCheckMs, 2500, 1000, 60_000);
    }

    private void DefineSpeedControl()
    {
        Define(AlertMarginKmh, 3, 0, 20);
        Define(ControlMarginKmh, 5, 0, 20);
        DefineYes(AlertEndsByItself);
        Define(SpeedWindowMs, 100, 100, 700);
        Define(StandstillMs, 250, 100, 5000);
        DefineYes(StandstillAfterMissedRic);
        DefineYes(StandstillAfterIllogicalCode);
        DefineYes(StandstillAfterVigilante);
        Define(DecelerationFactorPercent, 100, 50, 100);
        Define(BuildUpFactorPercent, 100, 100, 150);
        Define(AlertLeadMs, 3000, 0, 10_000);
        Define(ReleaseZoneM, 200, 0, 1000);
        Define(BufferReleaseKmh, 5, 1, 30);
        DefineYes(BrakingCapability);
        Define(Code120RouteKmh, 30, 10, 100);
        Define(PiWindowM, 25, 5, 200);
        Define(PiWindowPercent, 2, 0, 10);
        Define(LostSignalPiCode, 37, 1, 99);
        Define(LostLinePiCode, 39, 1, 99);
        DefineYes(SrCoversAc);
        DefineYes(SrIgnoredAbove30);
        Define(AfterSrKmh, 30, 5, 300);
    }

    private void DefineCodes()
    {
        Define(CodeRateTolerancePercent, 5, 1, 8);
        Define(CodeMinDutyPercent, 35, 20, 45);
        Define(CodeMaxDutyPercent, 65, 55, 80);
        Define(CodeAbsenceMs, CodeTolerances.DefaultAbsenceMs, 1000, 2500);
        Define(StarPerMinute, 75, 75, 270);
        Define(DoubleStarPerMinute, 120, 75, 270);
        Define(Infill30PerMinute, 180, 75, 270);
        Define(Infill60PerMinute, 220, 75, 270);
        Define(InfillClearPerMinute, 270, 75, 270);
        Define(CodeDutyPercent, 50, 20, 80);
        DefineYes(ReturningCodeFrees);
        DefineYes(LossExcusedWhileFlashing);
        DefineYes(EitherRscStateNearBoundary);
    }

    private void DefineCodeLimits()
    {
        Define(Code270Kmh, 180, 10, 300);
        Define(Code270StarKmh, 220, 10, 300);
        Define(Code270DoubleStarKmh, 250, 10, 300);
        Define(Code120DoubleStarKmh, 130, 10, 300);
        Define(Code120Kmh, 100, 10, 100);
        Define(BrakeGCode180Kmh, 65, 10, 300);
        Define(BrakeGCode120Kmh, 60, 10, 300);
        Define(BrakeGCode75Kmh, 40, 10, 300);
        Define(UnannouncedAcKmh, 30, 5, 300);
        Define(AcAtSwitchOnKmh, 150, 10, 300);
        Define(WeakTrainPercent, 100, 50, 100);
        Define(CodeReductionM, 1350, 100, 5000);
        DefineYes(ReductionFromOwnSpeed);
    }

    /// <summary>
    /// IEAT 4 gives the main sequences and some faults; the rest is assumed. Any other change brakes.
    /// </summary>
    private void DefineSequences()
    {
        DefineSequence(TrackCode.C270DoubleStar, ric: Only270Star, free: 0);
        DefineSequence(TrackCode.C270Star, ric: Only270, free: Only270DoubleStar);
        DefineSequence(TrackCode.C270, ric: Any180, free: Only270Star | Only270DoubleStar);
        DefineSequence(TrackCode.C180Star, ric: Only180 | Only120DoubleStar | Only120Star, free: Any270);
        DefineSequence(TrackCode.C180, ric: Only120Star | Only120 | Only75, free: Any270 | Only180Star);
        DefineSequence(TrackCode.C120DoubleStar, ric: Only120Star | Only120, free: Any270 | Any180);
        DefineSequence(TrackCode.C120Star, ric: Only120, free: Any270 | Any180);
        DefineSequence(TrackCode.C120, ric: 0, free: 0);
        DefineSequence(TrackCode.C75, ric: 0, free: Above75);
        DefineSequence(TrackCode.Absent, ric: Only75, free: Above75);
    }

    private void DefineSequence(TrackCode from, int ric, int free)
    {
        Define(RicAfterCode + (int)from, ric, 0, Above75 | Only75);
        Define(FreeAfterCode + (int)from, free, 0, Above75 | Only75);
    }

    private void DefineYes(Assumption assumption) => Define(assumption, 1, 0, 1);

    private void Define(Assumption assumption, int value, short min, int max)
    {
        _values[(int)assumption] = value;
        _min[(int)assumption] = min;
        _max[(int)assumption] = max;
    }
}
