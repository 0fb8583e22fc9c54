using Scmt.Bench;
using Scmt.Scenarios.Running;

namespace Scmt.Scenarios.Reports;

/// <summary>Samples a run ten times a second, and at every event.</summary>
internal sealed class TraceRecorder
{
    private const int SampleEveryMs = 100;

    private readonly Run _run;
    private readonly Timeline _timeline;
    private readonly List<TraceRow> _rows = [];
    private int _entriesTaken;
    private long _dueMs;

    public TraceRecorder(Run run, Timeline timeline)
    {
        _run = run;
        _timeline = timeline;
        run.Ticked += Sample;
        Sample();
    }

    public IReadOnlyList<TraceRow> Finish()
    {
        Sample();
        return _rows;
    }

    private void Sample()
    {
        if (_run.ElapsedMs >= _dueMs || _entriesTaken < _timeline.Entries.Count)
        {
            _dueMs = ((_run.ElapsedMs / SampleEveryMs) + 1) * SampleEveryMs;
            string events = string.Join("; ", _timeline.Entries.Skip(_entriesTaken).Select(entry => entry.Text));
            _entriesTaken = _timeline.Entries.Count;
            _rows.Add(new TraceRow(_run.ElapsedMs / 1000.0, _run.View.World, _run.View.Cab, events));
        }
    }
}

internal sealed record TraceRow(double TimeS, WorldReport World, CabStatus Cab, string Events);
