using Scmt.Onboard.Panel;

namespace Scmt.Onboard.Monitor;

/// <summary>IEAT 10.2.1, 10.2.2: what moves on the dial: two lamps, and the needle or the digits for it.</summary>
internal sealed class Speedometer(Canvas canvas, Budget budget, Palette palette, MonitorText text)
{
    // A reading is a step of the dial or one of these.
    public const int NoNeedle = -1;
    public const int Digits = -2;

    public const Lamp BothLamps = Lamp.Blue | Lamp.Red;
    public const int LampInset = 6;
    public const int LampSize = 20;

    private const int Nothing = -3;
    private const int DigitsWidth = 91;
    private const int DigitsHeight = 28;
    private const int DigitsLeft = Dial.CentreX - (DigitsWidth / 2);
    private const int DigitsTop = Dial.CentreY - (DigitsHeight / 2);
    private const int MaxDigits = 3;
    private const int HubSize = 12;

    // The rectangle round the needle touches neither the hub nor the scale, so blackening it harms nothing.
    private const int RootRadius = 11;
    private const int TipRadius = 55;

    private static readonly byte[] UnitName = MonitorText.Encode("km/h");

    private readonly byte[] _digitPen = palette.NewPen(Colour.Yellow, Colour.Grey, large: true);
    private readonly byte[] _unitPen = palette.NewPen(Colour.Yellow, Colour.Grey);
    private int _shown;
    private int _left;
    private int _top;
    private int _width;
    private int _height;

    public Lamp StaleLamps;
    public bool StaleReading;

    /// <summary>The dial is about to be cleared.</summary>
    public void Invalidate()
    {
        StaleLamps = BothLamps;
        StaleReading = true;
        _shown = Nothing;
        _width = 0;
    }

    public void DrawLamps(Lamp lit)
    {
        DrawLamp(Lamp.Blue, LampInset, (lit & Lamp.Blue) != 0 ? Colour.LampBlue : Colour.DimBlue);
        DrawLamp(Lamp.Red, Layout.SlotsLeft - LampInset - LampSize, (lit & Lamp.Red) != 0 ? Colour.Red : Colour.DimRed);
    }

    public void DrawReading(int reading)
    {
        bool needsHub = reading != Digits && _shown < NoNeedle;
        if (!budget.TrySpend(reading == Digits ? 2700 : needsHub ? 1400 : 800, 2 * Canvas.MaxPixels))
        {
            return;
        }

        if (_width != 0 && (reading != Digits || _shown != Digits))
        {
            canvas.Fill(_left, _top, _width, _height, Colour.Black);
            _width = 0;
        }

        if (needsHub)
        {
            canvas.Begin(HubSize, HubSize, Colour.Black);
            canvas.Shape(HubSize / 2, 0, Shapes.Hub, Colour.Silver);
            canvas.ShowAt(Dial.CentreX - (HubSize / 2), Dial.CentreY - (HubSize / 2));
        }

        if (reading >= 0)
        {
            DrawNeedle(reading);
        }
        else if (reading == Digits)
        {
            DrawDigits();
        }

        _shown = reading;
        StaleReading = false;
    }

    private void DrawLamp(Lamp lamp, int x, Colour colour)
    {
        if ((StaleLamps & lamp) != 0 && budget.TrySpend(850, LampSize * LampSize))
        {
            StaleLamps &= ~lamp;
            canvas.Begin(LampSize, LampSize, Colour.Black);
            canvas.Shape(LampSize / 2, 0, Shapes.Lamp, colour);
            canvas.ShowAt(x, Layout.MiddleTop + LampInset);
        }
    }

    private void DrawNeedle(int step)
    {
        int right = Dial.Sine(step);
        int down = Dial.Down(step);
        _left = Dial.CentreX - 1 + (right * (right < 0 ? TipRadius : RootRadius) / Dial.Unit);
        _top = Dial.CentreY - 1 + (down * (down < 0 ? TipRadius : RootRadius) / Dial.Unit);
        _width = 3 + ((right < 0 ? -right : right) * (TipRadius - RootRadius) / Dial.Unit);
        _height = 3 + ((down < 0 ? -down : down) * (TipRadius - RootRadius) / Dial.Unit);
        canvas.ShowLine(_left, _top, _width, _height, rising: right < 0 != down < 0, Colour.Yellow);
    }

    private void DrawDigits()
    {
        int count = text.Lengths[(int)TextRow.Speed];
        count = count < MaxDigits ? count : MaxDigits;
        _left = DigitsLeft;
        _top = DigitsTop;
        _width = DigitsWidth;
        _height = DigitsHeight;
        canvas.Begin(DigitsWidth, DigitsHeight, Colour.Yellow);
        canvas.Block(2, 2, DigitsWidth - 4, DigitsHeight - 4, Colour.Grey);
        int x = 6 + ((MaxDigits - count) * 2 * Font.Pitch);
        canvas.LargeText(x, 5, _digitPen, text.Cells, (int)TextRow.Speed * MonitorText.Columns, count);
        canvas.Text(55, 14, _unitPen, UnitName, 0, UnitName.Length);
        canvas.ShowAt(DigitsLeft, DigitsTop);
    }
}
