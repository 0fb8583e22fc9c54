namespace Scmt.Onboard.Settings;

/// <summary>What the unit keeps while it is switched off.</summary>
internal sealed class UnitSettings
{
    public readonly Assumptions Assumed = new();

    /// <summary>The data last validated. They are in force only once validated again (IEAT 24).</summary>
    public readonly TrainData Train = new();

    /// <summary>IEAT 21.10: the VMC function is fitted.</summary>
    public bool HasVmc;
}
