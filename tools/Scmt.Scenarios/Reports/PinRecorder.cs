using Scmt.Rig;

namespace Scmt.Scenarios.Reports;

/// <summary>Records every change of the rig's digital nets, from now on.</summary>
internal sealed class PinRecorder
{
    private readonly RigClock _clock;
    private readonly long _startUs;
    private readonly Wire[] _wires;
    private readonly List<PinChange> _changes = [];

    public PinRecorder(VirtualRig rig)
    {
        _clock = rig.Clock;
        _startUs = _clock.NowUs;
        _wires = [.. rig.Wires];
        foreach ((int pin, Wire wire) in _wires.Index())
        {
            void Record() => _changes.Add(new PinChange(_clock.NowUs - _startUs, pin, wire.Level));
            Record();
            wire.Changed += Record;
        }
    }

    public PinRecording Finish() => new([.. _wires.Select(wire => wire.Name)], _changes, _clock.NowUs - _startUs);
}

/// <summary>The changes begin with the level of every pin at time 0.</summary>
internal sealed record PinRecording(IReadOnlyList<string> Names, IReadOnlyList<PinChange> Changes, long DurationUs);

internal readonly record struct PinChange(long AtUs, int Pin, bool Level);
