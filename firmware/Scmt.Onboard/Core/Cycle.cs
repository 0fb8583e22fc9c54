namespace Scmt.Onboard.Core;

/// <summary>What the sensors say in this cycle.</summary>
internal sealed class Cycle
{
    public int NowMs;

    public CabInput Down;

    /// <summary>Inputs that closed since the last cycle.</summary>
    public CabInput Pressed;

    public CabInput Released;

    /// <summary>The odometer. It starts anywhere and wraps, so only differences mean anything.</summary>
    public int PositionMm;

    public int SpeedMmS;

    /// <summary>
    /// The wheels are known to be at rest. Without the link neither this nor <see cref="Moving"/> holds.
    /// </summary>
    public bool Standstill;

    public bool Moving;

    /// <summary>True only beyond doubt: a train that runs at exactly that speed is not above it.</summary>
    public bool FasterThan(int speedKmh) => SpeedMmS > Speed.MmS(speedKmh) + Speed.ResolutionMmS;
}
