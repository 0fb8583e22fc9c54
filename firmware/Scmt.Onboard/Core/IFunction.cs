namespace Scmt.Onboard.Core;

/// <summary>
/// One job of the unit. It keeps its own state, and in every cycle asks afresh for the limits, lamps and sounds that
/// it wants.
/// </summary>
internal interface IFunction
{
    /// <summary>Forgets everything. Called before the first step, and whenever the function starts again.</summary>
    void Reset();

    void Step();
}
