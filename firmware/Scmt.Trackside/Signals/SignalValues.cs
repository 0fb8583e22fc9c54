namespace Scmt.Trackside.Signals;

internal enum SignalKind
{
    Block = 0,

    /// <summary><i>Segnale di protezione</i>.</summary>
    Home = 1,

    /// <summary><i>Segnale di partenza</i>.</summary>
    Departure = 2,

    /// <summary>Guards a crossing with barriers. The last kind that can order a stop.</summary>
    Crossing = 3,

    /// <summary><i>Segnale di avviso</i>.</summary>
    Distant = 4,

    CrossingLights = 5,
}

/// <summary>What the dispatcher has set. Aspects, codes and telegrams follow from it.</summary>
internal enum SignalState
{
    Clear = 0,
    Stop = 1,
    Dark = 2,
    Diverge30 = 3,
    Diverge60 = 4,
    Diverge100 = 5,
    GialloGiallo = 6,
    RossoGialloGiallo = 7,

    /// <summary>The same aspect at a station where code 120 precedes it (IEAT 5.3.4).</summary>
    RossoGialloGiallo120 = 8,

    /// <summary>Rosso-giallo-giallo with the letter I: the track is partly occupied.</summary>
    OccupiedTrack = 9,
    Permissive = 10,
    PermissiveFlashing = 11,
    Avanzamento = 12,
    AvanzamentoFlashing = 13,
    Avvio = 14,
    AvvioFlashing = 15,
    Prosecuzione = 16,
    ProsecuzioneFlashing = 17,
}

/// <summary>The coloured lights that a signal shows.</summary>
internal enum Aspect
{
    Dark = 0,
    Red = 1,
    Green = 2,
    Yellow = 3,
    YellowFlashing = 4,

    /// <summary>Steady: 30 km/h at the next signal.</summary>
    YellowGreen = 5,

    /// <summary>Flashing together: 60 km/h at the next signal.</summary>
    YellowGreenTogether = 6,

    /// <summary>Flashing in turn: 100 km/h at the next signal.</summary>
    YellowGreenAlternating = 7,
    YellowYellow = 8,

    /// <summary>The lights of a working crossing.</summary>
    Lit = 9,

    /// <summary>Added to a proceed aspect: a red light above it confirms the reduced speed.</summary>
    RedAbove = 16,
}

/// <summary>The luminous letter or white lights beside a signal's aspect.</summary>
internal enum Indicator
{
    None = 0,
    LetterI = 1,
    LetterP = 2,
    LetterPFlashing = 3,
    Avanzamento = 4,
    AvanzamentoFlashing = 5,
    Avvio = 6,
    AvvioFlashing = 7,
    Prosecuzione = 8,
    ProsecuzioneFlashing = 9,
}
