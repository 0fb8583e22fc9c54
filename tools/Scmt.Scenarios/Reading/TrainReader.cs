using Scmt.Onboard.Settings;
using Scmt.Scenarios.Yaml;

namespace Scmt.Scenarios.Reading;

/// <summary>Reads the train, which is both the one that moves and the data entered (IEAT 19.2).</summary>
internal static class TrainReader
{
    /// <summary>Each key with its item, and the words for its values or else its unit.</summary>
    public static readonly IReadOnlyList<(string Key, TrainItem Item, string[] Choices, string Unit)> Items =
    [
        ("braked-mass", TrainItem.BrakedMassPercent, [], "%"),
        ("brake", TrainItem.BrakeG, ["P", "G"], ""),
        ("type", TrainItem.Goods, ["passenger", "goods"], ""),
        ("max-speed", TrainItem.MaxSpeedKmh, [], "km/h"),
        ("rank", TrainItem.Rank, LineReader.Ranks, ""),
        ("length", TrainItem.RealLengthM, [], "m"),
        ("mass", TrainItem.MassT, [], "t"),
        ("drivers", TrainItem.Drivers, [], ""),
        ("slowdown", TrainItem.SlowdownLocomotive, ["train", "locomotive"], ""),
        ("position", TrainItem.Attended, ["head", "attended"], ""),
    ];

    public static TrainData Read(Node? node)
    {
        var train = new TrainData();
        Fields? fields = node?.Map([.. Items.Select(item => item.Key)]);
        foreach ((string key, TrainItem item, string[] choices, string unit) in Items)
        {
            if (fields?[key] is Node value)
            {
                train.TrySet(
                    item,
                    choices.Length > 0
                        ? value.Word(new Vocabulary<int>(key, [.. choices.Select((word, i) => (word, i))])) :
                    item == TrainItem.RealLengthM ? RoundUpToStep(value.Number(1, TrainData.MaxOf(item), unit)) :
                    value.Whole(TrainData.MinOf(item), TrainData.MaxOf(item), unit));
            }
        }

        train.TrySet(
            TrainItem.ConventionalLengthM,
            train[TrainItem.BrakeG] != 0 ? TrainData.BrakeGLengthM : TrainData.BrakePLengthM);
        return train;
    }

    private static int RoundUpToStep(double lengthM) =>
        (int)Math.Ceiling(lengthM / TrainData.LengthStepM) * TrainData.LengthStepM;
}
