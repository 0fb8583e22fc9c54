using Scmt.Onboard.Settings;
using static Scmt.Onboard.Settings.Assumption;

namespace Scmt.Scenarios.Reading;

/// <summary>
/// One assumed value as users set it under <c>equipment</c>. Its default and range are the firmware's.
/// </summary>
/// <param name="Key">Its key in a scenario.</param>
/// <param name="Assumption">Its number in the firmware.</param>
/// <param name="Unit">Empty for a yes or no. Seconds are milliseconds in the firmware.</param>
/// <param name="Meaning">For the manual and the editor's hints.</param>
internal sealed record AssumptionKey(string Key, Assumption Assumption, string Unit, string Meaning)
{
    public static readonly IReadOnlyList<AssumptionKey> All =
    [
        new("released-while-waiting", ReleasedWhileWaiting, "",
            "The brake is released while the desk is dead (ATTESA)"),
        new("self-test", SelfTestMs, "s", "Length of the self-test"),
        new("unauthorised-movement", UnauthorisedMovementKmh, "km/h",
            "Braked above this without data, or before RIC for a fault"),
        new("vmc-resets", VmcResets, "", "VMC goes back to 30 km/h whenever SCMT activates"),
        new("alert-margin", AlertMarginKmh, "km/h", "Alert curve above a ceiling"),
        new("control-margin", ControlMarginKmh, "km/h", "Control curve above a ceiling"),
        new("alert-ends-by-itself", AlertEndsByItself, "",
            "The alert ends back under the ceiling; if not, RF ends it there"),
        new("speed-window", SpeedWindowMs, "s", "Time over which wheel pulses are counted for the speed"),
        new("standstill", StandstillMs, "s", "Time without a wheel pulse that counts as standstill"),
        new("standstill-after-missed-ric", StandstillAfterMissedRic, "", "RF waits for standstill after a missed RIC"),
        new("standstill-after-illogical-code", StandstillAfterIllogicalCode, "",
            "RF waits for standstill after an illogical sequence"),
        new("standstill-after-vigilante", StandstillAfterVigilante, "",
            "RF waits for standstill after the Vigilante's brake"),
        new("deceleration-factor", DecelerationFactorPercent, "%",
            "Correction of the braking model's deceleration (Kv times Kr)"),
        new("build-up-factor", BuildUpFactorPercent, "%", "Correction of the braking model's build-up time (Kt)"),
        new("alert-lead", AlertLeadMs, "s", "Travel time by which the alert precedes the control curve"),
        new("release-zone", ReleaseZoneM, "m",
            "Overspeed this near a stop is release overspeed, even before the curve is down to the release speed"),
        new("buffer-release", BufferReleaseKmh, "km/h", "Release speed at a buffer stop"),
        new("braking-capability", BrakingCapability, "",
            "A signal not known to be clear is approached as if at stop"),
        new("code-120-route", Code120RouteKmh, "km/h", "Speed at the signal with code 120, if no PI tells the route's"),
        new("pi-window", PiWindowM, "m", "How far from its announced place a PI may be found"),
        new("pi-window-share", PiWindowPercent, "%",
            "Added to that window: share of the distance from the announcing PI"),
        new("lost-signal-pi-code", LostSignalPiCode, "number", "Error code for a signal's lost PI"),
        new("lost-line-pi-code", LostLinePiCode, "number", "Error code for a lost line PI"),
        new("code-rate-tolerance", CodeRateTolerancePercent, "%", "Accepted deviation from a code's rate"),
        new("code-min-duty", CodeMinDutyPercent, "%", "Shortest accepted pulse, as a share of the period"),
        new("code-max-duty", CodeMaxDutyPercent, "%", "Longest accepted pulse"),
        new("code-absence", CodeAbsenceMs, "s", "Time without an edge after which AC shows"),
        new("code-duty", CodeDutyPercent, "%", "The pulse that the track sends, as a share of the period"),
        new("star-rate", StarPerMinute, "a minute", "Second carrier for 270*, 180* and 120*"),
        new("double-star-rate", DoubleStarPerMinute, "a minute", "Second carrier for 270** and 120**"),
        new("infill-30-rate", Infill30PerMinute, "a minute", "Second carrier for INFILL 30"),
        new("infill-60-rate", Infill60PerMinute, "a minute", "Second carrier for INFILL 60"),
        new("infill-clear-rate", InfillClearPerMinute, "a minute", "Second carrier for INFILL clear"),
        new("returning-code-frees", ReturningCodeFrees, "",
            "After an unannounced AC, RF works on the move once a code is back"),
        new("limit-270", Code270Kmh, "km/h", "Limit with code 270"),
        new("limit-270-star", Code270StarKmh, "km/h", "Limit with code 270*"),
        new("limit-270-double-star", Code270DoubleStarKmh, "km/h", "Limit with code 270**"),
        new("limit-120-double-star", Code120DoubleStarKmh, "km/h", "Limit with code 120**"),
        new("limit-120", Code120Kmh, "km/h", "Limit with code 120, unless the braked mass gives a lower one"),
        new("limit-weak-train", WeakTrainPercent, "%",
            "Under 60 % of braked mass: share of the limits in the last column of IEAT 3.2"),
        new("limit-g-180", BrakeGCode180Kmh, "km/h", "Limit with any 180 and brake G"),
        new("limit-g-120", BrakeGCode120Kmh, "km/h", "Limit with any 120 and brake G"),
        new("limit-g-75", BrakeGCode75Kmh, "km/h", "Limit with 75 and brake G"),
        new("limit-unannounced-ac", UnannouncedAcKmh, "km/h", "Limit after an unannounced AC"),
        new("limit-first-ac", AcAtSwitchOnKmh, "km/h", "Limit with the AC that shows when RSC is switched on"),
        new("code-reduction", CodeReductionM, "m", "Distance over which a code's lower limit is reached"),
        new("reduction-from-own-speed", ReductionFromOwnSpeed, "",
            "After AC a limit falls from the train's own speed; if not, from the limit that AC had"),
        new("rsc-hold", RscHoldMs, "s", "Hold of RSC that switches it"),
        new("rsc-hold-back", RscHoldBackMs, "s", "Hold at which it switches back, at standstill"),
        new("rsc-hold-exclude", RscExcludeHoldMs, "s", "Hold at which it is excluded, at standstill"),
        new("rsc-hold-include", RscIncludeHoldMs, "s", "Hold that includes it again"),
        new("scmt-hold", ScmtHoldMs, "s", "Hold of SCMT that excludes or includes it"),
        new("loss-excused-while-flashing", LossExcusedWhileFlashing, "",
            "A loss of code is not judged while RSC flashes for being in the wrong state"),
        new("either-rsc-state", EitherRscStateNearBoundary, "",
            "RSC may be on or off from the last signal before a zone's boundary"),
        new("sr-covers-ac", SrCoversAc, "", "SR used up at a PI also covers the AC that follows"),
        new("sr-ignored-above-30", SrIgnoredAbove30, "", "Above 30 km/h a press of SR does nothing"),
        new("limit-after-sr", AfterSrKmh, "km/h",
            "Ceiling after Supero Rosso; a new code or a main signal's PI lifts it"),
        new("link-silence", LinkSilenceMs, "s", "Silence on the link that brakes"),
        new("vigilante-above", VigilanteAboveKmh, "km/h", "The Vigilante works above this speed"),
        new("vigilante-held", VigilanteHeldMs, "s", "Pedal held down this long sounds the alarm"),
        new("vigilante-released", VigilanteReleasedMs, "s", "Pedal left up this long sounds the alarm"),
        new("vigilante-alarm", VigilanteAlarmMs, "s", "From the alarm to the brake"),
        new("standstill-check", StandstillCheckMs, "s",
            "From starting to move, with no change of the pedal, to the alarm"),
    ];

    public bool IsFlag => Unit.Length == 0;

    /// <summary>The firmware's number for one of the user's.</summary>
    public int Scale => Unit == "s" ? 1000 : 1;
}
