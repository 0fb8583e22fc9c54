using Scmt.Onboard.Core;

namespace Scmt.Onboard.Panel;

/// <summary>Times how long a button has been held.</summary>
internal sealed class ButtonHold(Cycle cycle, CabInput button)
{
    private int _pressedAtMs;
    private int _heldMs;
    private int _heldBeforeMs;
    private bool _counting;

    /// <summary>Call it every cycle. True while a hold is under way.</summary>
    public bool Update()
    {
        if ((cycle.Pressed & button) != 0)
        {
            _counting = true;
            _pressedAtMs = cycle.NowMs;
            _heldMs = 0;
        }

        // The cycle that sees the release still counts, so a hold of exactly the time asked for is enough.
        if (_counting && ((cycle.Down | cycle.Released) & button) != 0)
        {
            _heldBeforeMs = _heldMs;
            _heldMs = cycle.NowMs - _pressedAtMs;
            return true;
        }

        return _counting = false;
    }

    /// <summary>True in the one cycle in which the hold reaches that length.</summary>
    public bool Reaches(int durationMs) => _heldBeforeMs < durationMs && _heldMs >= durationMs;

    /// <summary>Ignores the rest of this hold.</summary>
    public void Cancel() => _counting = false;
}
