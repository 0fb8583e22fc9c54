namespace Scmt.Onboard.Braking;

/// <summary>
/// One train's emergency brake by the ETCS conversion model (SUBSET-026 A.3.7, A.3.8),
/// in the units of <see cref="BrakingMath"/>.
/// </summary>
internal sealed class EmergencyBrake
{
    public const int LowestPercent = 30;
    public const int HighestPercent = 250;

    private const int Rows = 5;
    private const int LongestTrainM = 10_000;

    // Assumed: the last row goes on above the model's 200 km/h.
    private static readonly int[] RowTopMetresPerHour = [100_000, 120_000, 150_000, 180_000, int.MaxValue];

    // Each row's polynomial in the braked mass percentage, in 1e-11 m/s².
    private static readonly long[] Cubic = [-63_000, 27_300, 5_580, 3_000, 323];
    private static readonly long[] Square = [6_100_000, -454_000, -676_000, -385_000, 166_000];
    private static readonly long[] Linear = [472_000_000, 514_000_000, 581_000_000, 552_000_000, 506_000_000];
    private static readonly long[] Fixed = [6_630_000_000, 13_000_000_000, 4_790_000_000, 4_800_000_000, 5_590_000_000];

    // V_lim = 16.85 km/h × percent^0.428, rounded down, from 30 % to 250 %.
    private static readonly int[] LimitMetresPerHour =
    [
        72245, 73266, 74268, 75253, 76220, 77172, 78108, 79029, 79936, 80830, 81711, 82579, 83435,
        84279, 85113, 85935, 86748, 87550, 88342, 89125, 89899, 90665, 91421, 92170, 92910, 93642,
        94367, 95085, 95795, 96499, 97196, 97886, 98569, 99247, 99918, 100583, 101242, 101896, 102544,
        103187, 103824, 104457, 105084, 105706, 106323, 106936, 107544, 108147, 108746, 109341, 109931, 110517,
        111099, 111677, 112251, 112821, 113387, 113949, 114508, 115063, 115615, 116163, 116708, 117249, 117787,
        118322, 118853, 119381, 119907, 120429, 120948, 121464, 121977, 122488, 122995, 123500, 124002, 124501,
        124998, 125492, 125984, 126473, 126959, 127443, 127924, 128404, 128880, 129355, 129827, 130296, 130764,
        131229, 131692, 132153, 132612, 133069, 133523, 133976, 134426, 134875, 135321, 135766, 136208, 136649,
        137088, 137525, 137960, 138393, 138825, 139254, 139682, 140108, 140533, 140956, 141377, 141796, 142214,
        142630, 143044, 143457, 143868, 144278, 144686, 145093, 145498, 145902, 146304, 146705, 147104, 147501,
        147898, 148293, 148686, 149078, 149469, 149859, 150247, 150633, 151019, 151403, 151786, 152167, 152547,
        152926, 153304, 153681, 154056, 154430, 154803, 155174, 155545, 155914, 156282, 156649, 157015, 157379,
        157743, 158105, 158467, 158827, 159186, 159544, 159901, 160257, 160612, 160966, 161318, 161670, 162021,
        162371, 162719, 163067, 163414, 163760, 164104, 164448, 164791, 165133, 165474, 165814, 166153, 166491,
        166829, 167165, 167500, 167835, 168169, 168501, 168833, 169164, 169494, 169824, 170152, 170480, 170807,
        171133, 171458, 171782, 172106, 172428, 172750, 173071, 173391, 173711, 174030, 174347, 174665, 174981,
        175297, 175612, 175926, 176239, 176552, 176863, 177175, 177485, 177795, 178104, 178412, 178720, 179026,
    ];

    /// <summary>The energy at which each speed step ends, ascending. The last step never ends.</summary>
    public readonly long[] StepTop = new long[Rows + 1];

    public readonly int[] StepRate = new int[Rows + 1];

    /// <summary>The lowest rate of each step and those below it.</summary>
    public readonly int[] WeakestRate = new int[Rows + 1];

    public int DecelerationPercent = 100;
    public int BuildUpPercent = 100;
    public int BuildUpToStopMs;
    public int BuildUpToSlowMs;

    /// <summary>Until it is told of a train, it assumes the weakest brake.</summary>
    public EmergencyBrake() => Set(LowestPercent, true, 1000);

    public void Set(int brakedMassPercent, bool brakeG, int lengthM)
    {
        SetSteps(
            brakedMassPercent < LowestPercent ? LowestPercent :
            brakedMassPercent > HighestPercent ? HighestPercent : brakedMassPercent);
        BuildUpToStopMs = BuildUpMs(brakeG, lengthM > LongestTrainM ? LongestTrainM : lengthM) * BuildUpPercent / 100;
        BuildUpToSlowMs = ((BuildUpToStopMs * (brakeG ? 116 : 120)) + 99) / 100; // kto
    }

    private static int BuildUpMs(bool brakeG, int lengthM)
    {
        int squared = lengthM * lengthM;
        return
            lengthM > 900 ? (16 * lengthM) - 400 + (((3 * squared) + 999) / 1000) :
            brakeG ? 12_000 + (((5 * squared) + 999) / 1000) :
            2300 + (((17 * (lengthM < 400 ? 400 * 400 : squared)) + 999) / 1000);
    }

    private void SetSteps(int percent)
    {
        int limit = LimitMetresPerHour[percent - LowestPercent];
        int step = 0;
        SetStep(step, limit, (750_000_000L * percent) + 7_600_000_000);
        for (int row = 0; row < Rows; row++)
        {
            if (RowTopMetresPerHour[row] > limit)
            {
                long deceleration = (((((Cubic[row] * percent) + Square[row]) * percent) + Linear[row]) * percent)
                    + Fixed[row];
                SetStep(++step, RowTopMetresPerHour[row], deceleration);
            }
        }
    }

    private void SetStep(int step, long topMetresPerHour, long deceleration)
    {
        // 1 m/h is 5/18 mm/s, and 1 mm/s² is 1e8 of the polynomials' unit.
        StepTop[step] = topMetresPerHour == int.MaxValue
            ? long.MaxValue
            : (topMetresPerHour * topMetresPerHour << BrakingMath.ScaleBits) * 25 / 324;
        int rate = (int)(deceleration * DecelerationPercent / 100 * BrakingMath.RatePerMmS2 / 100_000_000);
        StepRate[step] = rate;
        WeakestRate[step] = step > 0 && WeakestRate[step - 1] < rate ? WeakestRate[step - 1] : rate;
    }
}
