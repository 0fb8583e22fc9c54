namespace Scmt.Trackside.Train;

internal static class Slew
{
    /// <summary>Moves a value towards a target by no more than one step up or down.</summary>
    public static int Towards(int value, int target, int stepUp, int stepDown) =>
        target - value > stepUp ? value + stepUp :
        value - target > stepDown ? value - stepDown : target;
}
