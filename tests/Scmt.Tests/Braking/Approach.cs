using CsCheck;
using Scmt.Lines.Braking;
using Scmt.Onboard.Braking;

namespace Scmt.Tests.Braking;

/// <summary>A train running towards a target, to be given to both the firmware and the reference model.</summary>
internal sealed record Approach(
    BrakingTrain Train, GradientChange[] Gradients, int TargetMm, int TargetMmS, int SpeedMmS, int LeadMs)
{
    public const double KmhPerMmS = 0.0036;

    private static readonly Gen<BrakingTrain> Trains = Gen.Select(
        Gen.Enum<BrakePosition>(),
        Gen.Frequency((7, Gen.Int[45, 160]), (2, Gen.Int[30, 250]), (1, Either(30, 250))),
        Gen.OneOf(Either(650, 1000), Gen.Int[20, 1500]),
        (position, percent, lengthM) => new BrakingTrain(position, percent, lengthM));

    // From 3 km beyond the target outwards, in pieces both shorter and longer than a train.
    private static readonly Gen<GradientChange[]> Profiles =
        Gen.Select(Gen.OneOf(Gen.Int[1, 400], Gen.Int[1, 1500]), Gen.Int[-35, 35]).Array[0, 40].Select(pieces => pieces
            .Select((piece, i) => new GradientChange(pieces.Skip(i).Sum(p => p.Item1) - 3000, piece.Item2)).ToArray());

    public static Gen<Approach> Any { get; } = Gen.Select(
        Trains,
        Profiles,
        Gen.OneOf(Gen.Int, Gen.Int[-500_000, 5_000_000].Select(mm => unchecked(int.MaxValue + mm))),
        Gen.OneOf(Gen.Const(0), Gen.Int[1, 30_000], Gen.Int[1, 80_000]),
        Gen.Int[1, 83_334],
        Gen.OneOf(Gen.Const(3000), Gen.Int[0, 10_000]),
        (train, gradients, targetMm, targetMmS, speedMmS, leadMs) =>
            new Approach(train, gradients, targetMm, targetMmS, speedMmS, leadMs));

    public BrakingTarget Target => BrakingTarget.At(TargetMmS * KmhPerMmS);

    public BrakingModel Model => new(Train, Target, Gradients);

    public double ReferenceM(int speedMmS, int leadMs) =>
        Model.LimitsAt(speedMmS * KmhPerMmS).EbiM + (speedMmS / 1000.0 * leadMs / 1000);

    public int PositionMm(double beforeTargetM) => unchecked(TargetMm - (int)Math.Round(beforeTargetM * 1000));

    public BrakingCurve Firmware()
    {
        var profile = new GradientProfile();
        foreach (var change in Gradients)
        {
            profile.Add(PositionMm(change.BeforeTargetM), (int)change.Permille);
        }

        profile.Commit(PositionMm(100_000), (int)Train.LengthM * 1000);
        var curve = new BrakingCurve(profile);
        curve.SetTrain(
            Train.BrakedMassPercent,
            brakeG: Train.Position == BrakePosition.FreightG,
            (int)Train.LengthM);
        return curve;
    }

    private static Gen<int> Either(int one, int other) => Gen.Bool.Select(first => first ? one : other);
}
