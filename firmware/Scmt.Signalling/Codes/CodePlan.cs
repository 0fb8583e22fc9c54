namespace Scmt.Signalling.Codes;

/// <summary>How each code is keyed. Track and train must use the same plan.</summary>
internal sealed class CodePlan
{
    // Assumed: the share of each period for which a carrier is on.
    public int DutyPercent = 50;

    // Assumed: IEAT 2.3 does not say which added rate makes which supplementary code.
    public int StarPerMinute = 75;
    public int DoubleStarPerMinute = 120;

    // Assumed: rates of their own, so that INFILL beside a base code is never read as a star.
    public int Infill30PerMinute = 180;
    public int Infill60PerMinute = 220;
    public int InfillClearPerMinute = 270;

    /// <summary>IEAT 2.2: pulses a minute on the base carrier, 0 for none.</summary>
    public static int BasePerMinute(TrackCode code) =>
        code >= TrackCode.C270 ? 270 :
        code >= TrackCode.C180 ? 180 :
        code >= TrackCode.C120 ? 120 :
        code == TrackCode.C75 ? 75 : 0;

    /// <summary>Pulses a minute on the second carrier, 0 for none. A starred code leaves no room for INFILL.</summary>
    public int SecondPerMinute(TrackCode code, InfillCode infill) =>
        code is TrackCode.C120Star or TrackCode.C180Star or TrackCode.C270Star ? StarPerMinute :
        code is TrackCode.C120DoubleStar or TrackCode.C270DoubleStar ? DoubleStarPerMinute :
        infill == InfillCode.Limit30 ? Infill30PerMinute :
        infill == InfillCode.Limit60 ? Infill60PerMinute :
        infill == InfillCode.Clear ? InfillClearPerMinute : 0;
}
