namespace Scmt.Signalling.Payload;

/// <summary>What the two telegrams of one PI say. Distances are metres from its first balise.</summary>
internal sealed class PiData
{
    public int Number;
    public PiKind Kind;
    public int Section;
    public int ChainageM;
    public Indication Own;
    public Indication Next;
    public bool EndsStretch;
    public bool LastLinkEndsStretch;

    /// <summary>How far a reduced speed shown by this PI's own signal holds.</summary>
    public int RouteM;

    public int LinkCount;
    public readonly int[] LinkNumber = new int[PayloadLayout.MaxLinks];
    public readonly int[] LinkKind = new int[PayloadLayout.MaxLinks];
    public readonly int[] LinkDistanceM = new int[PayloadLayout.MaxLinks];

    public int SignalCount;
    public readonly int[] SignalDistanceM = new int[PayloadLayout.MaxSignals];
    public readonly bool[] SignalRelease10 = new bool[PayloadLayout.MaxSignals];

    public int SpeedCount;
    public readonly int[] SpeedFromM = new int[PayloadLayout.MaxSpeeds];

    /// <summary>Four to an entry: ranks A, B, C and P.</summary>
    public readonly int[] SpeedKmh = new int[PayloadLayout.MaxSpeeds * PayloadLayout.Ranks];

    public int GradientCount;
    public readonly int[] GradientFromM = new int[PayloadLayout.MaxGradients];
    public readonly int[] GradientPermille = new int[PayloadLayout.MaxGradients];

    public int RestrictionCount;
    public readonly int[] RestrictionKinds = new int[PayloadLayout.MaxRestrictions];
    public readonly int[] RestrictionFromM = new int[PayloadLayout.MaxRestrictions];
    public readonly int[] RestrictionToM = new int[PayloadLayout.MaxRestrictions];
    public readonly int[] RestrictionKmh = new int[PayloadLayout.MaxRestrictions];

    public int ZoneCount;
    public readonly int[] ZoneFromM = new int[PayloadLayout.MaxZoneChanges];
    public readonly int[] ZoneStates = new int[PayloadLayout.MaxZoneChanges];

    /// <summary>The PI stands at a signal that can order a stop.</summary>
    public bool IsAtStopSignal => Kind is PiKind.MainSignal or PiKind.CrossingSignal;

    public void Clear()
    {
        Own = Next = Indication.NotTold;
        EndsStretch = LastLinkEndsStretch = false;
        Section = ChainageM = RouteM = 0;
        LinkCount = SignalCount = SpeedCount = GradientCount = RestrictionCount = ZoneCount = 0;
    }
}
