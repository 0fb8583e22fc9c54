using Scmt.Ports;

namespace Scmt.Rig;

/// <summary>Simulated time, and the things that are to happen in it.</summary>
internal sealed class RigClock
{
    private readonly PriorityQueue<Action, (long AtUs, long Order)> _events = new();
    private long _scheduled;

    public long NowUs { get; private set; }

    public void After(long delayUs, Action action) => _events.Enqueue(action, (NowUs + delayUs, _scheduled++));

    public void RunUntil(long endUs)
    {
        while (_events.TryPeek(out Action? action, out (long AtUs, long) due) && due.AtUs <= endUs)
        {
            _events.Dequeue();
            NowUs = due.AtUs;
            action();
        }

        NowUs = endUs;
    }
}

/// <summary>
/// A board's uptime, in the ESP32's 10 ms steps. It starts within two minutes of wrapping, so that every longer
/// run crosses the wrap.
/// </summary>
internal sealed class BoardClock(RigClock clock, Random random) : IClock
{
    private const int TickUs = 10_000;

    private readonly long _startUs = clock.NowUs;
    private readonly int _startMs = int.MaxValue - random.Next(120_000);

    public int NowMs => unchecked(_startMs + (int)((clock.NowUs - _startUs) / TickUs * (TickUs / 1000)));
}
