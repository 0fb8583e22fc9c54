namespace Scmt.Signalling.Codes;

/// <summary>Recognises keying that is steady but fits no code, which no run of clean changes can explain.</summary>
internal sealed class WrongKeying(EdgeHistory edges, KeyingRate[] rates)
{
    /// <summary>Faster noise repeats itself to the millisecond too often.</summary>
    private const int ShortestExactPeriodMs = 100;

    // Fast keying needs more edges than slow keying, because less jitter would make it look wrong.
    private const int ExactSpanMs = 1300;
    private const int MostExactEdges = 8;

    /// <summary>A duty this many points past its limit is refused when there is no jitter.</summary>
    private const int ExactDutyPoints = 2;

    // Jitter seldom puts every period, or every pulse, this far to one side. Slow keying has fewer to go by.
    private const int FastMarginMs = 7;
    private const int SlowMarginMs = 16;
    private const int PhaseMarginMs = KeyingRate.SlackMs;

    /// <summary>What a restart of a valid code can add to the jitter and still look steady.</summary>
    private const int DriftMarginMs = 65;
    private const int HalfDriftMarginMs = 13;

    /// <summary>Fewer edges than this look steady whatever they are.</summary>
    private const int SteadyEdges = 5;

    /// <summary>Whether the latest edges repeat to the clock's rounding.</summary>
    /// <param name="expected">The track has shown that it has no jitter, so two periods will do.</param>
    public bool IsExact(bool expected)
    {
        int fewestEdges = expected ? SteadyEdges : KeyingRate.FewestEdges;
        int spanMs = expected ? 0 : ExactSpanMs;
        int available = edges.Count + edges.Refused;
        int[] timesMs = edges.TimesMs;
        int newest = edges.Newest;
        int low = timesMs[newest] - timesMs[(newest - 2) & EdgeHistory.Mask];
        int high = low;
        for (int count = 4; count <= available; count++)
        {
            int oldestMs = timesMs[(newest - count + 1) & EdgeHistory.Mask];
            int periodMs = timesMs[(newest - count + 3) & EdgeHistory.Mask] - oldestMs;
            low = periodMs < low ? periodMs : low;
            high = periodMs > high ? periodMs : high;
            if (high - low > 1)
            {
                return false;
            }

            if (count == MostExactEdges || (count >= fewestEdges && timesMs[newest] - oldestMs >= spanMs))
            {
                return low >= ShortestExactPeriodMs;
            }
        }

        return false;
    }

    /// <summary>Judges edges that are <see cref="IsExact"/> with no allowance for jitter.</summary>
    public bool MissesEveryRate()
    {
        int[] timesMs = edges.TimesMs;
        int newest = edges.Newest;
        int pairMs = timesMs[newest] - timesMs[(newest - 4) & EdgeHistory.Mask];
        int phaseMs = timesMs[newest] - timesMs[(newest - 1) & EdgeHistory.Mask];
        int onPairMs = edges.NewestRising ? pairMs - (2 * phaseMs) : 2 * phaseMs;
        for (int i = 0; i < rates.Length; i++)
        {
            KeyingRate rate = rates[i];
            if (pairMs >= rate.MinExactPairMs && pairMs <= rate.MaxExactPairMs)
            {
                // Rounding moves a doubled phase by up to 2 ms, and the limit by less than 1 ms.
                return (onPairMs - 3) * 100 <= pairMs * (rate.MinDutyPercent - ExactDutyPoints)
                    || (onPairMs + 3) * 100 >= pairMs * (rate.MaxDutyPercent + ExactDutyPoints);
            }
        }

        return true;
    }

    /// <summary>Whether one wrong keying, with jitter or without, explains all the edges of the time allowed.</summary>
    public bool HasLasted(int nowMs, int longestPhaseMs)
    {
        int sinceMs = nowMs - KeyingRate.MisfitLimitMs;
        int[] timesMs = edges.TimesMs;
        int newest = edges.Newest;
        int available = edges.Count + edges.Refused;
        int low = int.MaxValue;
        int high = 0;
        int longestOnMs = 0;
        int longestOffMs = 0;
        int longPhases = 0;
        bool on = !edges.NewestRising;
        int laterMs = timesMs[newest];
        int laterPhaseMs = 0;
        int count = 1;
        for (; count < available && count < EdgeHistory.Capacity; count++)
        {
            int timeMs = timesMs[(newest - count) & EdgeHistory.Mask];
            if (timeMs - sinceMs <= 0)
            {
                break;
            }

            int phaseMs = laterMs - timeMs;
            longPhases += phaseMs > longestPhaseMs ? 1 : 0;
            if (on)
            {
                longestOnMs = phaseMs > longestOnMs ? phaseMs : longestOnMs;
            }
            else
            {
                longestOffMs = phaseMs > longestOffMs ? phaseMs : longestOffMs;
            }

            if (count > 1)
            {
                int periodMs = phaseMs + laterPhaseMs;
                low = periodMs < low ? periodMs : low;
                high = periodMs > high ? periodMs : high;
                if (high - low > 2 * KeyingRate.SlackMs)
                {
                    return false;
                }
            }

            on = !on;
            laterMs = timeMs;
            laterPhaseMs = phaseMs;
        }

        if (count >= available)
        {
            return false;
        }

        if (count >= SteadyEdges)
        {
            int dueMs = (edges.NewestRising ? longestOnMs : longestOffMs) + (3 * KeyingRate.SlackMs);
            return nowMs - timesMs[newest] <= dueMs
                && !AnyRateNear(low, high, longestOnMs, longestOffMs, (count - 1) >> 1);
        }

        // One long pause among few edges may be a gap in the code. A second cannot, nor can a long pulse.
        bool longAtAnEnd = laterMs - sinceMs > longestPhaseMs || nowMs - timesMs[newest] > longestPhaseMs;
        return longestOnMs > longestPhaseMs || longPhases > (longAtAnEnd ? 0 : 1);
    }

    private bool AnyRateNear(int lowMs, int highMs, int longestOnMs, int longestOffMs, int periods)
    {
        KeyingRate near = null;
        for (int i = 0; i < rates.Length; i++)
        {
            KeyingRate rate = rates[i];
            if ((highMs + FastMarginMs) * KeyingRate.TicksPerMs >= rate.MinPeriodTicks
                && (lowMs - SlowMarginMs) * KeyingRate.TicksPerMs <= rate.MaxPeriodTicks
                && (longestOnMs + PhaseMarginMs) * 100 >= lowMs * rate.MinDutyPercent
                && (longestOffMs + PhaseMarginMs) * 100 >= lowMs * (100 - rate.MaxDutyPercent))
            {
                if (near != null)
                {
                    // A change between two close rates looks steady too.
                    return true;
                }

                near = rate;
            }
        }

        // A restart of a valid code shifts one period, or two in a row. A wrong rate drifts all the time.
        int half = periods >> 1;
        return near != null
            && (DriftMs(near, 0, periods) <= DriftMarginMs || DriftMs(near, 0, half) <= HalfDriftMarginMs
                || DriftMs(near, half + 1, periods - half - 1) <= HalfDriftMarginMs);
    }

    /// <summary>By how much so many periods, before the latest few, miss the limits of a rate.</summary>
    private int DriftMs(KeyingRate rate, int skipped, int periods)
    {
        int end = edges.Newest - (2 * skipped);
        int spanMs = edges.TimesMs[end & EdgeHistory.Mask] - edges.TimesMs[(end - (2 * periods)) & EdgeHistory.Mask];
        int earlyMs = (periods * rate.MinPeriodTicks / KeyingRate.TicksPerMs) - spanMs;
        return earlyMs > 0 ? earlyMs : spanMs - (periods * rate.MaxPeriodTicks / KeyingRate.TicksPerMs);
    }
}
