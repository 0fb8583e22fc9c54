namespace Scmt.Onboard.Braking;

/// <summary>
/// The gradients that the unit has been told, by odometer reading, and from them the <i>stretches</i> over which the
/// lowest gradient under the train stays the same (SUBSET-026 3.13.4). Changes reach the curves at
/// <see cref="Commit"/>, except that <see cref="Clear"/> acts at once.
/// </summary>
internal sealed class GradientProfile
{
    public const int Capacity = 48;

    // Far beyond any railway, and small enough for a rate to fit an int.
    private const int SteepestPermille = 1000;

    /// <summary>Where the front enters each stretch. The first has no start: it holds backwards.</summary>
    public readonly int[] StretchFromMm = new int[Capacity];

    /// <summary>What each stretch adds to the brake, as a rate of <see cref="BrakingMath"/>.</summary>
    public readonly int[] StretchRate = new int[Capacity];

    public int LastStretch;
    public int LowestRate;

    // The first entry holds backwards, so its position is never read and cannot go stale as the odometer wraps.
    private readonly int[] _fromMm = new int[Capacity];
    private readonly int[] _rate = new int[Capacity];
    private int _count;

    /// <summary>Level everywhere.</summary>
    public void Clear()
    {
        _count = 0;
        LastStretch = 0;
        LowestRate = 0;
        StretchRate[0] = 0;
    }

    /// <summary>Forgets the changes of gradient at or after a position. The gradient behind it then holds on.</summary>
    public void ReplaceFrom(int positionMm)
    {
        while (_count > 1 && _fromMm[_count - 1] - positionMm >= 0)
        {
            _count--;
        }
    }

    /// <summary>
    /// Adds a gradient, positive uphill, that holds until the next one. Positions ascend. Once the profile is full, its
    /// last entry takes the lowest of all that follow.
    /// </summary>
    public void Add(int fromMm, int permille)
    {
        ReplaceFrom(fromMm);
        int rate = RateOf(permille);
        if (_count == Capacity)
        {
            if (rate < _rate[Capacity - 1])
            {
                _rate[Capacity - 1] = rate;
            }
        }
        else if (_count == 0 || rate != _rate[_count - 1])
        {
            _fromMm[_count] = fromMm;
            _rate[_count++] = rate;
        }
    }

    /// <summary>Drops what the tail has left and works out the stretches.</summary>
    public void Commit(int headMm, int trainLengthMm)
    {
        if (_count == 0)
        {
            return;
        }

        DropBehind(headMm - trainLengthMm);
        LastStretch = 0;
        LowestRate = _rate[0];
        StretchRate[0] = LowestRate;
        for (int i = 1; i < _count; i++)
        {
            AddStretch(_fromMm[i], _rate[i], trainLengthMm);
        }
    }

    /// <summary>The stretch in which the front reaches a position.</summary>
    public int StretchBefore(int positionMm)
    {
        int low = 0;
        int high = LastStretch;
        while (low < high)
        {
            int middle = (low + high + 1) >> 1;
            if (positionMm - StretchFromMm[middle] > 0)
            {
                low = middle;
            }
            else
            {
                high = middle - 1;
            }
        }

        return low;
    }

    // The rotating mass is unknown, so it is taken as 15 % uphill and 2 % downhill. Both round down.
    private static int RateOf(int permille)
    {
        long pull = 9810 * BrakingMath.RatePerMmS2 * (
            permille > SteepestPermille ? SteepestPermille :
            permille < -SteepestPermille ? -SteepestPermille : permille);
        return (int)(pull >= 0 ? pull / 1150 : (pull - 1019) / 1020);
    }

    private void DropBehind(int tailMm)
    {
        int left = 0;
        while (left + 1 < _count && tailMm - _fromMm[left + 1] >= 0)
        {
            left++;
        }

        _count -= left;
        for (int i = 0; left > 0 && i < _count; i++)
        {
            _fromMm[i] = _fromMm[i + left];
            _rate[i] = _rate[i + left];
        }
    }

    // A gradient counts from where the front meets it, or else from where the tail leaves the last lower one.
    private void AddStretch(int fromMm, int rate, int trainLengthMm)
    {
        int last = LastStretch;
        int startMm = fromMm + trainLengthMm;
        while (last > 0 && StretchRate[last] >= rate && StretchFromMm[last] - fromMm >= 0)
        {
            startMm = StretchFromMm[last--];
        }

        if (StretchRate[last] != rate)
        {
            StretchFromMm[last + 1] = StretchRate[last] > rate ? fromMm : startMm;
            StretchRate[++last] = rate;
        }

        LastStretch = last;
        if (rate < LowestRate)
        {
            LowestRate = rate;
        }
    }
}
