using Scmt.Lines;
using Scmt.Trackside.Signals;

namespace Scmt.Tests.Lines;

/// <summary>Lines with everything that a description can hold, from bare to crowded.</summary>
internal sealed class RandomLine(int seed)
{
    private readonly Random _random = new(seed);
    private double _lengthM;
    private double _grainM;

    public LineDescription Build()
    {
        _lengthM = Pick(2000, 8000, 20_000, 90_000);
        _grainM = Pick(1, 1, 0.125, 50);
        return new LineDescription
        {
            LengthM = _lengthM,
            Section = _random.Next(1024),
            Speeds = [.. Places(Pick(0, 3, 12, 40)).Prepend(0).Distinct().Select(Speed)],
            Gradients = [.. Places(Pick(0, 4, 20, 70)).Select(atM => new Gradient(atM, _random.Next(-35, 36)))],
            Equipped = Chance(2) ? [new(0, _lengthM)] : Stretches(3),
            Coded = Chance(3)
                ? [new(new(0, _lengthM), true)]
                : [.. Stretches(2).Select(s => new CodedZone(s, Chance(2)))],
            Uncoded = Stretches(1),
            Slowdowns = [.. Stretches(4).Select((stretch, i) => new Slowdown($"W{i}", stretch, Pick(10, 30, 60, 150)))],
            WrongLineEntries = Stretches(1),
            BufferM = Chance(3) ? _lengthM - Pick(0, 10, 300) : null,
            Signals = [.. Places(_random.Next(9)).Select(Signal)],
            LinePis = [.. Places(_random.Next(2)).Select(atM => new LinePi("L", atM))],
        };
    }

    private LineSpeed Speed(double atM) => new(
        atM,
        Chance(2)
            ? [.. Enumerable.Repeat(_random.Next(3, 26) * 10, 4)]
            : [.. Enumerable.Range(0, 4).Select(_ => _random.Next(6, 50) * 5).Order()]);

    private Signal Signal(double atM, int index)
    {
        SignalKind kind = Chance(2) ? SignalKind.Block : (SignalKind)_random.Next(6);
        bool main = SignalRules.CanOrderStop(kind);
        return new Signal($"S{index}", atM)
        {
            Kind = kind,
            Release10 = Chance(4),
            InfillM = Pick(0, 500),
            RouteM = Pick(400, 123.5),
            PiM = main && Chance(4) ? Math.Clamp(atM + Pick(-20, 30.5), 0, _lengthM) : atM,
            SecondPiM = main && Chance(4) ? Math.Min(atM + 80, _lengthM) : null,
            CrossingM = kind == SignalKind.CrossingLights ? Math.Min(atM + 300, _lengthM) : null,
            HasProsecuzione = main && Chance(8),
        };
    }

    private Stretch[] Stretches(int most) =>
    [
        .. Places(2 * _random.Next(most + 1)).Chunk(2).Where(ends => ends.Length == 2)
            .Select(ends => new Stretch(ends[0], ends[1])),
    ];

    private double[] Places(int count) =>
    [
        .. Enumerable.Range(0, count)
            .Select(_ => Math.Floor(_random.NextDouble() * _lengthM / _grainM) * _grainM).Distinct().Order(),
    ];

    private bool Chance(int oneIn) => _random.Next(oneIn) == 0;

    private T Pick<T>(params T[] choices) => choices[_random.Next(choices.Length)];
}
