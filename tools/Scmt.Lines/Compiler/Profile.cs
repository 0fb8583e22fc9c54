namespace Scmt.Lines.Compiler;

/// <summary>A value along the line as a PI tells it: in whole metres from there, never above the true value.</summary>
internal sealed class Profile<T>
{
    private readonly Func<T, T, T> _lower;
    private readonly List<(int FromM, T Value)> _steps = [];

    /// <param name="changes">In order, the first at 0.</param>
    /// <param name="piM">Where the PI is.</param>
    /// <param name="horizonM">Changes beyond this place are left out.</param>
    /// <param name="lower">What a metre in which the value changes takes, of the earlier and the later one.</param>
    public Profile(IReadOnlyList<(double FromM, T Value)> changes, double piM, double horizonM, Func<T, T, T> lower)
    {
        _lower = lower;
        int next = changes.CountUpTo(piM, change => change.FromM);
        Set(0, changes[next - 1].Value);
        while (next < changes.Count && changes[next].FromM <= horizonM)
        {
            int metre = Metres.Down(piM, changes[next].FromM);
            T value = changes[next - 1].Value;
            for (; next < changes.Count && Metres.Down(piM, changes[next].FromM) == metre; next++)
            {
                bool fillsMetre = Metres.Up(piM, changes[next].FromM) == metre;
                value = fillsMetre ? changes[next].Value : lower(value, changes[next].Value);
            }

            Set(metre, value);
            if (metre < Metres.Max)
            {
                Set(metre + 1, changes[next - 1].Value);
            }
        }
    }

    public IReadOnlyList<(int FromM, T Value)> Steps => _steps;

    /// <summary>Whether the last step can go and leave the profile exact up to this distance.</summary>
    public bool CanShorten(int exactToM) => _steps.Count > 1 && _steps[^2].FromM >= exactToM;

    /// <summary>Merges the last two steps into the lower value.</summary>
    public void Shorten()
    {
        T last = _steps[^1].Value;
        _steps.RemoveAt(_steps.Count - 1);
        Set(_steps[^1].FromM, _lower(_steps[^1].Value, last));
    }

    private void Set(int fromM, T value)
    {
        if (_steps.Count > 0 && _steps[^1].FromM == fromM)
        {
            _steps.RemoveAt(_steps.Count - 1);
        }

        if (_steps.Count == 0 || !EqualityComparer<T>.Default.Equals(_steps[^1].Value, value))
        {
            _steps.Add((fromM, value));
        }
    }
}
