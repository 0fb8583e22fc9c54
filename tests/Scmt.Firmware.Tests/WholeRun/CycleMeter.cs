using System;
using Scmt.Link;

namespace Scmt.Firmware.Tests.WholeRun;

/// <summary>Adds up the real time that a board's polls take in each of its cycles.</summary>
internal class CycleMeter(string board)
{
    private const int TicksPerUs = 10;

    private long _startTicks;
    private long _cycleTicks;
    private long _totalTicks;
    private long _worstTicks;
    private int _cycles;
    private int _overruns;

    public virtual void BeginPoll() => _startTicks = DateTime.UtcNow.Ticks;

    public virtual void EndPoll() => _cycleTicks += DateTime.UtcNow.Ticks - _startTicks;

    public virtual void EndCycle()
    {
        _cycles++;
        _totalTicks += _cycleTicks;
        _worstTicks = _cycleTicks > _worstTicks ? _cycleTicks : _worstTicks;
        _overruns += _cycleTicks > CycleTimer.PeriodMs * 1000 * TicksPerUs ? 1 : 0;
        _cycleTicks = 0;
    }

    public void Print() => Console.WriteLine(
        board + " cycle: mean " + (_totalTicks / _cycles / TicksPerUs) + " us, worst " + (_worstTicks / TicksPerUs) +
        " us, " + _overruns + " of " + _cycles + " over " + CycleTimer.PeriodMs + " ms");
}
