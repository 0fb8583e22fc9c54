namespace Scmt.Onboard.Settings;

/// <summary>IEAT 19.2: the items of the train data, in the order in which they are entered.</summary>
internal enum TrainItem
{
    /// <summary>0 at the head of the train, 1 for <i>Composizione attiva presenziata</i>.</summary>
    Attended,
    BrakedMassPercent,
    ConventionalLengthM,
    RealLengthM,

    /// <summary>0 for P, 1 for G.</summary>
    BrakeG,

    /// <summary>0 for passenger, 1 for goods.</summary>
    Goods,
    MaxSpeedKmh,

    /// <summary>0 to 3 for A, B, C and P.</summary>
    Rank,

    /// <summary>0 if a slowdown holds for the whole train, 1 if for the locomotive alone.</summary>
    SlowdownLocomotive,
    Drivers,
    MassT,
    Count,
}

/// <summary>One set of train data, with the range and the step of each item.</summary>
internal sealed class TrainData
{
    public const int LengthStepM = 25;
    public const int BrakePLengthM = 650;
    public const int BrakeGLengthM = 1000;

    // IEAT 19.2 gives the ranges of braked mass and mass, and the step of the length. The others are assumed.
    private static readonly short[] Min = [0, 45, BrakePLengthM, LengthStepM, 0, 0, 10, 0, 0, 1, 20];
    private static readonly short[] Max = [1, 160, BrakeGLengthM, 1500, 1, 1, 300, 3, 1, 2, 2000];
    private static readonly short[] Steps = [1, 5, BrakeGLengthM - BrakePLengthM, LengthStepM, 1, 1, 5, 1, 1, 1, 10];

    private readonly short[] _values = [0, 135, BrakePLengthM, 200, 0, 0, 160, 1, 0, 2, 400];

    public int this[TrainItem item] => _values[(int)item];

    public static int MinOf(TrainItem item) => Min[(int)item];

    public static int MaxOf(TrainItem item) => Max[(int)item];

    public bool TrySet(TrainItem item, int value)
    {
        bool valid = value >= MinOf(item) && value <= MaxOf(item);
        if (valid)
        {
            _values[(int)item] = (short)value;
        }

        return valid;
    }

    /// <summary>
    /// Goes to the next value up or down. A short list of choices goes round; a number stops at its ends.
    /// </summary>
    public void Adjust(TrainItem item, bool up)
    {
        int min = MinOf(item);
        int step = Steps[(int)item];
        int last = (MaxOf(item) - min) / step;
        int offset = this[item] - min;
        int index = up ? (offset / step) + 1 : ((offset + step - 1) / step) - 1;
        if (last <= 3)
        {
            index = (index + last + 1) % (last + 1);
        }

        TrySet(item, min + (index * step));
    }

    public void CopyFrom(TrainData other) => System.Array.Copy(other._values, _values, _values.Length);
}
