using Scmt.Signalling.Codes;
using Scmt.Signalling.Payload;
using Scmt.Trackside.Line;
using static Scmt.Trackside.Line.LineImageFormat;

namespace Scmt.Trackside.Signals;

/// <summary>The state of every signal, and the aspects that follow from it. Signals are known by their index.</summary>
internal sealed class SignalBox
{
    /// <summary>Assumed: two signals closer than this are at a "reduced distance".</summary>
    private const int ReducedDistanceMm = 900_000;

    private readonly LineImage _line;
    private readonly int[] _states;
    private readonly int[] _nextMain;
    private readonly bool[] _infillLost;

    /// <summary>Counts changes, so that what is derived from the states need not be worked out every cycle.</summary>
    public int Revision;

    public SignalBox(LineImage line)
    {
        _line = line;
        _states = new int[line.SignalStates.Length];
        Restore();
        _infillLost = new bool[Count];
        _nextMain = new int[Count];
        int next = None;
        for (int signal = Count - 1; signal >= 0; signal--)
        {
            _nextMain[signal] = next;
            next = IsMain(signal) ? signal : next;
        }
    }

    public int Count => _states.Length;

    public SignalKind KindOf(int signal) => (SignalKind)_line.SignalKinds[signal];

    public SignalState StateOf(int signal) => (SignalState)_states[signal];

    public bool IsMain(int signal) => SignalRules.CanOrderStop(KindOf(signal));

    /// <summary>The first signal after this one that can order a stop, or <see cref="None"/>.</summary>
    public int NextMain(int signal) => _nextMain[signal];

    public void Set(int signal, SignalState state)
    {
        _states[signal] = (int)state;
        Revision++;
    }

    /// <summary>Sets every signal as the line image has it.</summary>
    public void Restore()
    {
        System.Array.Copy(_line.SignalStates, _states, _states.Length);
        Revision++;
    }

    public void SetInfillLost(int signal, bool lost)
    {
        _infillLost[signal] = lost;
        Revision++;
    }

    /// <summary>What a signal says of the next main one. A distant that is dark is taken for yellow.</summary>
    public Indication Warning(int signal) =>
        _nextMain[signal] == None ? Indication.Clear :
        KindOf(signal) == SignalKind.Distant && StateOf(signal) == SignalState.Dark ? Indication.Stop :
        SignalRules.IndicationOf(StateOf(_nextMain[signal]));

    /// <summary>IEAT 10.1, 10.2.2: INFILL is never better than the signal, and absent before a short stop.</summary>
    public InfillCode InfillBefore(int signal) => _infillLost[signal] ? InfillCode.None : StateOf(signal) switch
    {
        SignalState.Clear => StopFollowsClosely(signal) ? InfillCode.Limit60 : InfillCode.Clear,
        SignalState.Diverge60 or SignalState.Diverge100 => InfillCode.Limit60,
        SignalState.Diverge30 => InfillCode.Limit30,
        _ => InfillCode.None,
    };

    public Aspect AspectOf(int signal) => StateOf(signal) switch
    {
        SignalState.Dark => Aspect.Dark,
        SignalState.Clear => KindOf(signal) == SignalKind.CrossingLights ? Aspect.Lit : WarningAspect(signal),
        SignalState.Diverge30 or SignalState.Diverge60 or SignalState.Diverge100 =>
            Aspect.RedAbove | WarningAspect(signal),
        SignalState.GialloGiallo => Aspect.YellowYellow,
        SignalState.RossoGialloGiallo or SignalState.RossoGialloGiallo120 or SignalState.OccupiedTrack =>
            Aspect.RedAbove | Aspect.YellowYellow,
        _ => Aspect.Red,
    };

    private Aspect WarningAspect(int signal)
    {
        int next = _nextMain[signal];
        if (next == None || (IsMain(signal) && HasDistantBefore(next, signal)))
        {
            return Aspect.Green;
        }

        return ShowsRed(next) ? Aspect.Yellow : SignalRules.IndicationOf(StateOf(next)) switch
        {
            Indication.Limit30 => Aspect.YellowGreen,
            Indication.Limit60 => Aspect.YellowGreenTogether,
            Indication.Limit100 => Aspect.YellowGreenAlternating,
            _ => StateOf(next) == SignalState.GialloGiallo ? Aspect.Yellow :
                StopFollowsClosely(next) ? Aspect.YellowFlashing : Aspect.Green,
        };
    }

    private bool ShowsRed(int signal) =>
        StateOf(signal) is SignalState.Stop or SignalState.Dark or >= SignalState.Permissive;

    private bool StopFollowsClosely(int signal)
    {
        int next = _nextMain[signal];
        return next != None && ShowsRed(next) && _line.SignalMm[next] - _line.SignalMm[signal] < ReducedDistanceMm;
    }

    private bool HasDistantBefore(int main, int previousMain)
    {
        for (int signal = previousMain + 1; signal < main; signal++)
        {
            if (KindOf(signal) == SignalKind.Distant)
            {
                return true;
            }
        }

        return false;
    }
}
