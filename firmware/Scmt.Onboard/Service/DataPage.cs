using Scmt.Onboard.Panel;
using Scmt.Onboard.Settings;
using static Scmt.Onboard.Panel.MonitorText;

namespace Scmt.Onboard.Service;

/// <summary>IEAT 19.2: words the train data for the monitor. The row being entered begins with "&gt;".</summary>
internal sealed class DataPage(MonitorText text)
{
    // A field is a train item or one of these.
    public const int Summary = -1;
    public const int Hours = (int)TrainItem.Count;
    public const int Minutes = Hours + 1;

    private const int ValueColumn = 21;
    private const int RowsPerCycle = 4;

    private static readonly byte[] SummaryTitle = Encode("DATI TRENO   OK valida, DATI modifica");
    private static readonly byte[] WalkTitle = Encode("DATI TRENO   frecce, poi OK");

    private static readonly byte[][] Labels =
    [
        Encode("Locomotiva"), Encode("Massa frenata"), Encode("Lunghezza treno"), Encode("Lunghezza reale"),
        Encode("Tipo di freno"), Encode("Tipo di treno"), Encode("Velocità massima"), Encode("Rango"),
        Encode("Rallentamento"), Encode("Agenti di condotta"), Encode("Massa del treno"), Encode("Orario"),
    ];

    /// <summary>For each item, its words; for a number, only its unit.</summary>
    private static readonly byte[][][] Values =
    [
        [Encode("Testa treno"), Encode("Comp. presenziata")],
        [Encode(" %")],
        [Encode(" m")],
        [Encode(" m")],
        [Encode("P"), Encode("G")],
        [Encode("Viaggiatori"), Encode("Merci")],
        [Encode(" km/h")],
        [Encode("A"), Encode("B"), Encode("C"), Encode("P")],
        [Encode("Treno"), Encode("Locomotiva")],
        [Encode("")],
        [Encode(" t")],
    ];

    private static readonly byte[] HoursHint = Encode(" (ore)");
    private static readonly byte[] MinutesHint = Encode(" (minuti)");

    private int _staleRows;

    public void Open() => _staleRows = (1 << Labels.Length) - 1;

    public void Invalidate(int field) => _staleRows |= field == Summary ? 0 : 1 << RowOf(field);

    public void Close()
    {
        for (TextRow row = TextRow.DataTitle; row < TextRow.Count; row++)
        {
            text.Show(row, null);
        }
    }

    /// <summary>Writes a few of the stale rows, so that opening the page does not overrun a cycle.</summary>
    public void Draw(TrainData data, int minuteOfDay, int field)
    {
        text.Show(TextRow.DataTitle, field == Summary ? SummaryTitle : WalkTitle);
        for (int row = 0, drawn = 0; _staleRows != 0 && drawn < RowsPerCycle; row++)
        {
            if ((_staleRows & (1 << row)) != 0)
            {
                _staleRows &= ~(1 << row);
                drawn++;
                DrawRow(row, data, minuteOfDay, field);
            }
        }
    }

    private static int RowOf(int field) => field == Minutes ? Hours : field;

    private void DrawRow(int row, TrainData data, int minuteOfDay, int field)
    {
        text.Begin(TextRow.DataItem + row);
        text.Append(row == RowOf(field) ? '>' : ' ');
        text.Append(Labels[row]);
        text.PadTo(ValueColumn);
        if (row == Hours)
        {
            text.AppendTime(minuteOfDay);
            if (field >= Hours)
            {
                text.Append(field == Hours ? HoursHint : MinutesHint);
            }
        }
        else if (Values[row].Length > 1)
        {
            text.Append(Values[row][data[(TrainItem)row]]);
        }
        else
        {
            text.AppendNumber(data[(TrainItem)row]);
            text.Append(Values[row][0]);
        }
    }
}
