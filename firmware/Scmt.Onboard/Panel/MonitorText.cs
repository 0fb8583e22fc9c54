using System;

namespace Scmt.Onboard.Panel;

/// <summary>The places on the monitor that hold text. Each has one function that writes it.</summary>
internal enum TextRow
{
    Prompt = 0,
    Report = 1,
    ReportDetail = 2,
    ScmtExclusion = 3,
    RscExclusion = 4,
    Vmc = 5,
    Clock = 6,

    /// <summary>The digits in the icon that replaces a failed speedometer.</summary>
    Speed = 7,

    /// <summary>Empty unless the data page is open.</summary>
    DataTitle = 8,

    /// <summary>The first of twelve: the train data, then the time.</summary>
    DataItem = 9,
    Count = DataItem + 12,
}

/// <summary>All the text on the monitor, in Latin-1. The display and the host both read it from here.</summary>
internal sealed class MonitorText
{
    public const int Columns = 38;
    public const int AllRows = (1 << (int)TextRow.Count) - 1;

    private static readonly byte[] Spaces = Encode("                                      ");

    /// <summary>The constant text that each row shows, so that showing it again costs one comparison.</summary>
    private readonly byte[][] _shown = new byte[(int)TextRow.Count][];

    private int _row;

    /// <summary><see cref="Columns"/> bytes to a row, of which <see cref="Lengths"/> count.</summary>
    public readonly byte[] Cells = new byte[(int)TextRow.Count * Columns];

    public readonly byte[] Lengths = new byte[(int)TextRow.Count];

    /// <summary>A bit for each row written since the board last collected them.</summary>
    public int ChangedRows;

    /// <summary>For static initialisers: a string literal would be allocated anew each time it is used.</summary>
    public static byte[] Encode(string text)
    {
        var bytes = new byte[text.Length];
        for (int i = 0; i < bytes.Length; i++)
        {
            bytes[i] = (byte)text[i];
        }

        return bytes;
    }

    /// <summary>Shows a constant text, or nothing for null.</summary>
    public void Show(TextRow row, byte[] text)
    {
        if (_shown[(int)row] != text)
        {
            Begin(row);
            _shown[(int)row] = text;
            if (text != null)
            {
                Append(text);
            }
        }
    }

    /// <summary>Empties a row, to be filled by the Append methods.</summary>
    public void Begin(TextRow row)
    {
        _row = (int)row;
        _shown[_row] = Cells;
        Lengths[_row] = 0;
        ChangedRows |= 1 << _row;
    }

    public void Append(byte[] text) => Append(text, text.Length);

    public void Append(char character)
    {
        if (Lengths[_row] < Columns)
        {
            Cells[(_row * Columns) + Lengths[_row]++] = (byte)character;
        }
    }

    public void AppendNumber(int value, int minDigits = 1)
    {
        if (value >= 10 || minDigits > 1)
        {
            AppendNumber(value / 10, minDigits - 1);
        }

        Append((char)('0' + (value % 10)));
    }

    public void AppendTime(int minuteOfDay)
    {
        AppendNumber(minuteOfDay / 60, 2);
        Append(':');
        AppendNumber(minuteOfDay % 60, 2);
    }

    public void PadTo(int column) => Append(Spaces, column - Lengths[_row]);

    public void Clear()
    {
        for (TextRow row = 0; row < TextRow.Count; row++)
        {
            Show(row, null);
        }
    }

    private void Append(byte[] text, int count)
    {
        int length = Lengths[_row];
        count = count < Columns - length ? count : Columns - length;
        if (count > 0)
        {
            Array.Copy(text, 0, Cells, (_row * Columns) + length, count);
            Lengths[_row] = (byte)(length + count);
        }
    }
}
