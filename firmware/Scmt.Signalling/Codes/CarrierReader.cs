namespace Scmt.Signalling.Codes;

/// <summary>Finds which of its rates one carrier is keyed at, and holds it through a clean change.</summary>
internal sealed class CarrierReader
{
    public const int NoRate = -1;

    /// <summary>The longest silence that 500 ms of lost edges can make in the slowest code.</summary>
    private const int LostEdgesAbsenceMs = 1500;

    /// <summary>A noisy carrier is trusted again after this much silence.</summary>
    private const int CalmMs = 4000;

    /// <summary>A phase this short belongs to no code.</summary>
    private const int SpikeMs = 50;

    /// <summary>So many regular edges that make no code are a wrong keying, not noise to ride out.</summary>
    private const int RegularEdges = 4;

    /// <summary>How long into a change a good rate may go on averaging out a doubtful duty.</summary>
    private const int DutyPatienceMs = 2000;

    /// <summary>From the most restrictive up. Set them before <see cref="Restart"/>.</summary>
    public readonly KeyingRate[] Rates;

    /// <summary>An index into <see cref="Rates"/>, or <see cref="NoRate"/>.</summary>
    public int Rate = NoRate;
    public CarrierState State;
    public bool Keyed;
    public int LastFitMs;

    /// <summary>The keying last changed no later than this.</summary>
    public int ChangedByMs;

    /// <summary>The keying took up <see cref="Rate"/> no later than this.</summary>
    public int RateSinceMs;

    /// <summary>Unless silent, the reader needs <see cref="Expire"/> from this time on.</summary>
    public int DueMs;

    private readonly EdgeHistory _edges = new();
    private readonly bool _eagerToRestrict;
    private KeyingRate _held;
    private int _absenceMs;
    private int _longestPhaseMs;
    private int _lastEdgeMs;
    private int _lastGoodDutyMs;
    private int _edgesSinceChange;
    private bool _spikeSeen;
    private bool _edgesLost;
    private bool _lossForgiven;

    // The limits of the keying locked on to, which are narrower than those of its rate.
    private int _minPeriodMs;
    private int _maxPeriodMs;
    private int _minSpanMs;
    private int _maxSpanMs;
    private int _spanEdges;

    /// <param name="rates">How many rates the carrier has.</param>
    /// <param name="eagerToRestrict">Whether an earlier rate is always the safer one, and so needs fewer edges.</param>
    public CarrierReader(int rates, bool eagerToRestrict)
    {
        _eagerToRestrict = eagerToRestrict;
        Rates = new KeyingRate[rates];
        for (int i = 0; i < rates; i++)
        {
            Rates[i] = new KeyingRate();
        }
    }

    public void Restart(int absenceMs)
    {
        _absenceMs = absenceMs;
        _longestPhaseMs = 0;
        for (int i = 0; i < Rates.Length; i++)
        {
            if (Rates[i].MaxPhaseMs > _longestPhaseMs)
            {
                _longestPhaseMs = Rates[i].MaxPhaseMs;
            }
        }

        Rate = NoRate;
        State = CarrierState.Silent;
        Keyed = false;
        _edges.Count = 0;
    }

    public void Edge(bool rising, int timeMs)
    {
        _edges.Add(rising, timeMs);
        if (State != CarrierState.Locked || !Follow(rising, timeMs))
        {
            Search(timeMs);
        }

        _lastEdgeMs = timeMs;
    }

    public void EdgesLost()
    {
        _edges.Count = 0;
        _edgesLost = true;
        if (State == CarrierState.Locked)
        {
            BeginChange(DueMs);
        }
    }

    /// <summary>Acts on the time that has passed without an edge.</summary>
    public void Expire(int nowMs)
    {
        if (State == CarrierState.Locked)
        {
            BeginChange(DueMs);
        }

        int silenceMs = nowMs - _lastEdgeMs;
        if (silenceMs >= _absenceMs && (!_edgesLost || silenceMs >= LostEdgesAbsenceMs))
        {
            Keyed = false;
            Rate = NoRate;
            if (State == CarrierState.Changing || silenceMs >= CalmMs)
            {
                State = CarrierState.Silent;
                _edges.Count = 0;
            }
        }
        else if (State == CarrierState.Noisy && Rate != NoRate && nowMs - _lastGoodDutyMs >= _held.HoldMs)
        {
            Rate = NoRate;
        }
    }

    /// <summary>Takes an edge of the locked keying; false if it is none.</summary>
    private bool Follow(bool rising, int timeMs)
    {
        EdgeHistory edges = _edges;
        KeyingRate held = _held;
        int phaseMs = timeMs - _lastEdgeMs;
        int periodMs = timeMs - edges.TimesMs[(edges.Newest - 2) & EdgeHistory.Mask];
        int spanMs = timeMs - edges.TimesMs[(edges.Newest - _spanEdges) & EdgeHistory.Mask];
        if (edges.Count == 1 || phaseMs < held.MinPhaseMs || periodMs < _minPeriodMs || periodMs > _maxPeriodMs
            || spanMs < _minSpanMs || spanMs > _maxSpanMs || phaseMs > held.MaxPhaseMs)
        {
            BeginChange(timeMs - DueMs < 0 ? timeMs : DueMs);
            return false;
        }

        // Jitter often pushes one pulse past the duty limits, but not all of them for seconds.
        int onMicros = (rising ? periodMs - phaseMs : phaseMs) * 1000;
        if (onMicros >= periodMs * held.MinDutyPerMille && onMicros <= periodMs * held.MaxDutyPerMille)
        {
            _lastGoodDutyMs = timeMs;
        }
        else if (timeMs - _lastGoodDutyMs > held.HoldMs - (held.MaxPhaseMs / 2))
        {
            Refuse();
            return false;
        }

        LastFitMs = timeMs;
        DueMs = timeMs + held.MaxPhaseMs + 1;
        return true;
    }

    private void BeginChange(int byMs)
    {
        State = CarrierState.Changing;
        ChangedByMs = byMs;
        _edgesSinceChange = 0;
        _spikeSeen = false;
        _lossForgiven = false;
    }

    /// <summary>Tries every rate on the latest edges.</summary>
    private void Search(int timeMs)
    {
        if (State == CarrierState.Silent)
        {
            BeginChange(timeMs);
        }
        else if (State == CarrierState.Changing && _edgesLost && (!_lossForgiven || Rate == NoRate))
        {
            // Only once, or a bad link would keep an old code alive for ever.
            BeginChange(timeMs);
            _lossForgiven = true;
        }

        _edgesLost = false;
        _edgesSinceChange++;
        _spikeSeen |= timeMs - _lastEdgeMs < SpikeMs;
        Keyed = true;
        DueMs = timeMs;

        int longestRun = 1;
        bool awaitingDuty = false;
        for (int i = 0; i < Rates.Length; i++)
        {
            KeyingRate rate = Rates[i];
            int wanted = State == CarrierState.Noisy ? rate.EdgesAfterNoise :
                i == Rate || (i < Rate && _eagerToRestrict) ? rate.EdgesToRestrict : rate.EdgesToImprove;
            int run = _edges.Fit(rate, wanted);
            if (run == wanted)
            {
                if (_edges.DutyFits(rate, run))
                {
                    Lock(i, timeMs);
                    return;
                }

                if (!rate.JitterHidesDuty && State == CarrierState.Changing && _edgesSinceChange >= run - 2)
                {
                    Refuse();
                    return;
                }

                awaitingDuty |= rate.JitterHidesDuty;
            }

            longestRun = run > longestRun ? run : longestRun;
        }

        if (State == CarrierState.Changing && !(awaitingDuty && timeMs - ChangedByMs < DutyPatienceMs)
            && !StartsCleanly(longestRun))
        {
            State = CarrierState.Noisy;
            if (longestRun >= RegularEdges)
            {
                Refuse();
            }
        }
    }

    /// <summary>Ends the rate at once, and forgets the good edges that could bring it back.</summary>
    private void Refuse()
    {
        State = CarrierState.Noisy;
        Rate = NoRate;
        _edges.Count = 1;
    }

    /// <summary>Whether a run of edges reaches back to the change, as that of a new code must.</summary>
    private bool StartsCleanly(int run)
    {
        int delayMs = _edges.StartMs(run) - ChangedByMs;

        // The change itself may make one stray edge, and a spike a few.
        return delayMs <= _longestPhaseMs && (_edgesSinceChange - run <= 1 || _spikeSeen || Rate == NoRate);
    }

    private void Lock(int rate, int timeMs)
    {
        if (rate != Rate)
        {
            RateSinceMs = State == CarrierState.Noisy ? _edges.StartMs(Rates[rate].EdgesAfterNoise) : ChangedByMs;
        }

        State = CarrierState.Locked;
        Rate = rate;
        _held = Rates[rate];
        LastFitMs = timeMs;

        // A good duty may be owed to the older pulses alone.
        _lastGoodDutyMs = _edges.PulseFits(_held, 0) ? timeMs : _edges.StartMs(_held.EdgesToRestrict / 2);
        DueMs = timeMs + _held.MaxPhaseMs + 1;

        int periods = _held.MeasuringPeriods;
        _spanEdges = 2 * periods;
        _minPeriodMs = (_edges.MinPeriodTicks / KeyingRate.TicksPerMs) - KeyingRate.SlackMs + 1;
        _maxPeriodMs = (_edges.MaxPeriodTicks / KeyingRate.TicksPerMs) + KeyingRate.SlackMs;
        _minSpanMs = (periods * _edges.MinPeriodTicks / KeyingRate.TicksPerMs) - KeyingRate.SlackMs + 1;
        _maxSpanMs = (periods * _edges.MaxPeriodTicks / KeyingRate.TicksPerMs) + KeyingRate.SlackMs;
    }
}
