using Scmt.Signalling.Eurobalise;
using Scmt.Signalling.Payload;
using Scmt.Trackside.Line;
using Scmt.Trackside.Signals;
using static Scmt.Signalling.Payload.PayloadLayout;

namespace Scmt.Lines.Compiler;

/// <summary>
/// Writes the user bits of a PI's telegrams: short ones for the first balise, one for each state of its signals,
/// and a long one with the line ahead for the second. Distances round towards the safe side.
/// </summary>
internal sealed class PiTelegrams(LineDescription line, PiPlacement placement)
{
    /// <summary>The line is described to the second PI ahead, in case the first is lost, and this far beyond.</summary>
    private const double BrakingHorizonM = 8000;

    private const int WrongLineEntryKmh = 30;
    private const int DarkCrossingKmh = 30;
    private const double DarkCrossingLeadM = 10;

    private readonly IReadOnlyList<(double FromM, ZoneState State)> _zones = new RscZones(line).Changes;
    private readonly Signal[] _mains = [.. line.Signals.Where(signal => signal.IsMain)];

    /// <summary>In the order in which the trackside selects them: by own indication, then by the next signal's.</summary>
    public IEnumerable<byte[]> ShortTelegrams(int index)
    {
        PiTells tells = placement.Pis[index].Tells;
        return
            from own in Indications((tells & PiTells.Own) != 0)
            from next in Indications((tells & PiTells.Next) != 0)
            select ShortTelegram(index, own, next);
    }

    public byte[] LongTelegram(int index)
    {
        PlacedPi pi = placement.Pis[index];
        double[] nextM = [.. Announced(index).Select(next => placement.Pis[next].AtM)];
        double horizonM = Math.Min(nextM.Length < MaxLinks ? line.LengthM : nextM[^1] + BrakingHorizonM, pi.AtM + MaxDistanceM);
        var speeds = Profile(pi, horizonM, line.Speeds.Select(speed => (speed.FromM, speed.ByRankKmh)), LowerSpeeds);
        var gradients = Profile(
            pi, horizonM, line.Gradients.Select(gradient => (gradient.FromM, gradient.Permille)).Prepend((0, 0)), Math.Min);

        // What does not fit is merged from the far end into the lower value, and told exactly by a later PI.
        while (true)
        {
            PayloadWriter payload = LongPayload(index, horizonM, speeds, gradients);
            if (payload.BitCount <= TelegramFormat.LongUserBits && speeds.Count <= MaxSpeeds && gradients.Count <= MaxGradients)
            {
                return payload.ToUserBits(TelegramFormat.LongUserBits);
            }

            if (speeds.Count > MaxSpeeds || (gradients.Count <= MaxGradients && speeds[^1].FromM > gradients[^1].FromM))
            {
                MergeLastTwo(speeds, LowerSpeeds);
            }
            else
            {
                MergeLastTwo(gradients, Math.Min);
            }
        }
    }

    private static IEnumerable<Indication> Indications(bool told) =>
        told ? Enum.GetValues<Indication>().Where(indication => indication != Indication.NotTold) : [Indication.NotTold];

    private static IReadOnlyList<int> LowerSpeeds(IReadOnlyList<int> a, IReadOnlyList<int> b) => [.. a.Zip(b, Math.Min)];

    private static void MergeLastTwo<T>(List<(int FromM, T Value)> profile, Func<T, T, T> lower)
    {
        profile[^2] = (profile[^2].FromM, lower(profile[^2].Value, profile[^1].Value));
        profile.RemoveAt(profile.Count - 1);
    }

    /// <summary>The value in force at the PI, and its changes up to the horizon.</summary>
    private static List<(int FromM, T Value)> Profile<T>(
        PlacedPi pi, double horizonM, IEnumerable<(double FromM, T Value)> changes, Func<T, T, T> withinOneMetre)
    {
        List<(int FromM, T Value)> profile = [];
        foreach ((double fromM, T value) in changes.TakeWhile(change => change.FromM <= horizonM))
        {
            if (fromM <= pi.AtM)
            {
                profile.Clear();
            }

            profile.Add((DistanceM(pi, fromM), value));
            if (profile.Count > 1 && profile[^1].FromM == profile[^2].FromM)
            {
                MergeLastTwo(profile, withinOneMetre);
            }
        }

        return profile;
    }

    private static int DistanceM(PlacedPi pi, double toM) => (int)Math.Clamp(Math.Floor(toM - pi.AtM + 1e-6), 0, MaxDistanceM);

    /// <summary>The equipped stretch that the PI is in or leads to.</summary>
    private Stretch StretchOf(PlacedPi pi) => line.Equipped.FirstOrDefault(stretch => pi.AtM <= stretch.ToM) ?? new Stretch(0, 0);

    private IEnumerable<int> Announced(int index)
    {
        PlacedPi pi = placement.Pis[index];
        double endM = Math.Min(StretchOf(pi).ToM, Math.Min(pi.AtM + MaxDistanceM, line.EndM));
        return Enumerable.Range(index + 1, placement.Pis.Count - index - 1)
            .TakeWhile(next => placement.Pis[next].AtM <= endM)
            .Where(next => !placement.Pis[next].IsStandby)
            .Take(MaxLinks);
    }

    private byte[] ShortTelegram(int index, Indication own, Indication next)
    {
        PlacedPi pi = placement.Pis[index];
        var payload = new PayloadWriter(index, pi.Kind, secondBalise: false);
        payload.Packet(PacketType.Place, (line.Section, SectionBits), ((int)pi.AtM, ChainageBits));
        if (pi.Tells != PiTells.Nothing)
        {
            payload.Packet(PacketType.Indications, ((int)own, IndicationBits), ((int)next, IndicationBits));
        }

        payload.List(PacketType.Links, Announced(index), link =>
        [
            (link, PiNumberBits),
            ((int)placement.Pis[link].Kind, PiKindBits),
            (DistanceM(pi, placement.Pis[link].AtM), DistanceBits),
        ]);
        if (pi is { Kind: PiKind.MainSignal or PiKind.CrossingSignal, Signal: int signal })
        {
            double routeEndM = Math.Ceiling(line.Signals[signal].AtM + line.Signals[signal].RouteM);
            payload.Packet(PacketType.Route, (DistanceM(pi, routeEndM), DistanceBits));
        }

        return payload.ToUserBits(TelegramFormat.ShortUserBits);
    }

    private PayloadWriter LongPayload(
        int index, double horizonM, List<(int FromM, IReadOnlyList<int> Value)> speeds, List<(int FromM, int Value)> gradients)
    {
        PlacedPi pi = placement.Pis[index];
        var payload = new PayloadWriter(index, pi.Kind, secondBalise: true);
        if (pi.EndsStretch)
        {
            payload.Packet(PacketType.StretchEnd);
        }

        double signalsEndM = Math.Min(StretchOf(pi).ToM, pi.AtM + MaxDistanceM);
        payload.List(
            PacketType.Signals,
            _mains.SkipWhile(signal => signal.PiM <= pi.AtM).TakeWhile(signal => signal.PiM <= signalsEndM).Take(MaxSignals),
            signal => [(DistanceM(pi, signal.StopM), DistanceBits), (signal.Release10 ? 1 : 0, FlagBits)]);
        payload.List(PacketType.Speeds, speeds, SpeedFields);
        payload.List(PacketType.Gradients, gradients, gradient =>
            [(gradient.FromM, DistanceBits), (gradient.Value + GradientOffsetPermille, GradientBits)]);
        payload.List(PacketType.Restrictions, Restrictions(pi, horizonM), restriction =>
        [
            ((int)restriction.Kind, RestrictionKindBits),
            (DistanceM(pi, restriction.Stretch.FromM), DistanceBits),
            (DistanceM(pi, Math.Ceiling(restriction.Stretch.ToM)), DistanceBits),
            (restriction.SpeedKmh, SpeedBits),
        ]);
        payload.List(PacketType.CodedZones, Profile(pi, horizonM, _zones, (_, later) => later).Take(MaxZoneChanges), zone =>
            [(zone.FromM, DistanceBits), ((int)zone.Value, ZoneStateBits)]);
        return payload;
    }

    private static IEnumerable<(int, int)> SpeedFields((int FromM, IReadOnlyList<int> ByRankKmh) speed)
    {
        bool byRank = speed.ByRankKmh.Distinct().Count() > 1;
        return
        [
            (speed.FromM, DistanceBits),
            (byRank ? 1 : 0, FlagBits),
            .. speed.ByRankKmh.Take(byRank ? Ranks : 1).Select(speedKmh => (speedKmh, SpeedBits)),
        ];
    }

    private List<(RestrictionKind Kind, Stretch Stretch, int SpeedKmh)> Restrictions(PlacedPi pi, double horizonM)
    {
        List<(RestrictionKind Kind, Stretch Stretch, int SpeedKmh)> all =
        [
            .. line.Slowdowns.Where(slowdown => placement.IsAnnouncedAt(slowdown, pi.AtM))
                .Select(slowdown => (RestrictionKind.Slowdown, slowdown.Stretch, slowdown.SpeedKmh)),
            .. line.WrongLineEntries.Select(entry => (RestrictionKind.WrongLineEntry, entry, WrongLineEntryKmh)),
        ];
        if (pi.Signal is int signal && line.Signals[signal] is { Kind: SignalKind.CrossingLights, CrossingM: double crossingM })
        {
            all.Add((RestrictionKind.DarkCrossing, new Stretch(crossingM - DarkCrossingLeadM, crossingM), DarkCrossingKmh));
        }

        if (line.BufferM is double bufferM && StretchOf(pi).Contains(bufferM))
        {
            all.Add((RestrictionKind.BufferStop, new Stretch(bufferM, bufferM), 0));
        }

        all.RemoveAll(restriction => restriction.Stretch.ToM <= pi.AtM || restriction.Stretch.FromM > horizonM);
        return all.Count <= MaxRestrictions
            ? all
            : throw new LineException(
                pi.Id, $"the PI of {pi.Id} would have to announce {all.Count} slowdowns and the like, and has room for {MaxRestrictions}");
    }
}
