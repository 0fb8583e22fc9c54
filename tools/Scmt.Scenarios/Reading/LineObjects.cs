using Scmt.Lines;
using Scmt.Scenarios.Yaml;

namespace Scmt.Scenarios.Reading;

/// <summary>Finds the signals and PIs that steps name, as indices into the compiled line.</summary>
internal sealed class LineObjects(CompiledLine line)
{
    private readonly Vocabulary<int> _signals =
        new("signal", [.. line.Description.Signals.Select((signal, i) => (signal.Id, i))]);

    private readonly Vocabulary<int[]> _pis = new(
        "PI",
        [
            .. line.Pis.Index()
                .GroupBy(pi => pi.Item.Id, StringComparer.OrdinalIgnoreCase)
                .Select(group => (group.Key, group.Select(pi => pi.Index).ToArray())),
        ]);

    public CompiledLine Line => line;

    public (int Index, Signal Signal) Signal(Node id)
    {
        int index = id.Word(_signals);
        return (index, line.Description.Signals[index]);
    }

    /// <summary>One PI, or two for a signal that has a second.</summary>
    public int[] Pis(Node id) =>
        _signals.Words.Contains(id.String(), StringComparer.OrdinalIgnoreCase) &&
        !_pis.Words.Contains(id.String(), StringComparer.OrdinalIgnoreCase)
            ? throw id.Error($"{id.Text} has no PI: it is outside the stretches with SCMT")
            : id.Word(_pis);
}
