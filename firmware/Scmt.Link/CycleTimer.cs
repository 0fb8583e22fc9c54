namespace Scmt.Link;

/// <summary>The fixed cycle that both boards run on.</summary>
internal sealed class CycleTimer(int startMs)
{
    public const int PeriodMs = 50;

    public int DueMs = startMs;

    /// <summary>True once for each period. A late cycle is not made up for with a burst.</summary>
    public bool TryStart(int nowMs)
    {
        int lateMs = nowMs - DueMs;
        if (lateMs < 0)
        {
            return false;
        }

        DueMs = lateMs < PeriodMs ? DueMs + PeriodMs : nowMs + PeriodMs;
        return true;
    }
}
