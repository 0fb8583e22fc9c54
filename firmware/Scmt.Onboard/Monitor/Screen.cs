using Scmt.Drivers;
using Scmt.Onboard.Core;
using Scmt.Onboard.Panel;
using Scmt.Signalling.Codes;

namespace Scmt.Onboard.Monitor;

/// <summary>IEAT 10.2.1: the monitor. Notes what has changed, and draws some of it in each cycle.</summary>
internal sealed class Screen
{
    private const int BandHeight = 30;
    private const int Bands = Ili9341.Height / BandHeight;

    private readonly Ili9341 _display;
    private readonly UnitParts _unit;
    private readonly Cruscotto _panel;
    private readonly byte[] _lengths;
    private readonly Budget _budget = new();
    private readonly Canvas _canvas;
    private readonly Gems _gems;
    private readonly Dial _dial;
    private readonly Speedometer _speedometer;
    private readonly IconSlots _slots;
    private readonly TextFields _fields;
    private Page _page;
    private int _gem;
    private int _reading;
    private Lamp _lamps;
    private Icon _icons;
    private int _flashCycles;
    private int _bandsToDarken;
    private bool _busy;

    public Screen(Ili9341 display, UnitParts unit)
    {
        _display = display;
        _unit = unit;
        _panel = unit.Panel;
        _lengths = _panel.Text.Lengths;
        var palette = new Palette();
        byte[] white = palette.NewPen(Colour.White, Colour.Black);
        byte[] whiteOnBlue = palette.NewPen(Colour.White, Colour.Blue);
        _canvas = new Canvas(display, palette);
        _gems = new Gems(_canvas, _budget, palette);
        _dial = new Dial(_canvas, _budget, white);
        _speedometer = new Speedometer(_canvas, _budget, palette, _panel.Text);
        _slots = new IconSlots(_canvas, _budget, palette, whiteOnBlue);
        _fields = new TextFields(_canvas, _budget, palette, _panel.Text, white, whiteOnBlue);
    }

    private enum Page
    {
        Unknown,
        Dark,
        Main,
        Data,
    }

    /// <param name="lit">The lamps that are lit at this moment, so that those on the dial flash with them.</param>
    /// <param name="changedRows">A bit for each row of text written in this cycle.</param>
    public void Step(Lamp lit, int changedRows)
    {
        UnitParts unit = _unit;
        if (_display.Poll(unit.Cycle.NowMs))
        {
            _page = Page.Unknown;
        }

        Page page = unit.State.Phase == Phase.Off ? Page.Dark :
            _lengths[(int)TextRow.DataTitle] == 0 ? Page.Main : Page.Data;

        int gem = unit.State.RscOn ? (int)_panel.Code : Gems.Hidden;
        if (gem != (int)TrackCode.C75)
        {
            _flashCycles = 0;
        }
        else
        {
            gem = _flashCycles < PanelDriver.FlashHalfPeriodCycles ? gem : Gems.NoneLit;
            _flashCycles = (_flashCycles + 1) % (2 * PanelDriver.FlashHalfPeriodCycles);
        }

        // The needle moves on half a km/h short of each even speed, so that it is still at every whole one.
        Icon icons = _panel.Icons;
        int reading = (icons & Icon.Speed) != 0 ? Speedometer.Digits :
            (unit.FailedParts & CabInput.SpeedometerFault) != 0 ? Speedometer.NoNeedle :
            ((unit.Cycle.SpeedMmS * 9) + 1250) / 5000;
        lit &= Speedometer.BothLamps;
        if (changedRows != 0 || page != _page || gem != _gem || lit != _lamps || icons != _icons)
        {
            TurnTo(page);
            _gems.Light(gem);
            _fields.Invalidate(
                changedRows &
                (TextFields.MessageRows | (page == Page.Data ? TextFields.DataPageRows : TextFields.MainPageRows)));
            _speedometer.StaleLamps |= lit ^ _lamps;
            _speedometer.StaleReading |= (changedRows & (1 << (int)TextRow.Speed)) != 0;
            _slots.Stale |= icons ^ _icons;
            _gem = gem;
            _lamps = lit;
            _icons = icons;
            _busy = true;
        }

        if (reading != _reading)
        {
            _reading = reading;
            _busy = _speedometer.StaleReading = true;
        }

        if (_busy && _display.Ready)
        {
            _budget.Renew();
            _busy = page == Page.Dark ? Darken() : Draw();
        }
    }

    private void TurnTo(Page page)
    {
        if (page == _page)
        {
            return;
        }

        if (_page <= Page.Dark)
        {
            _gems.Invalidate();
            _fields.Invalidate(TextFields.MessageRows);
        }

        _page = page;
        _bandsToDarken = Bands;
        _dial.Invalidate();
        _speedometer.Invalidate();
        _slots.Invalidate();
        _fields.Drop(TextFields.MainPageRows | TextFields.DataPageRows);
        _fields.Invalidate(page == Page.Data ? TextFields.DataPageRows : TextFields.MainPageRows);
    }

    /// <summary>Paints black, since a panel that is merely switched off shows its backlight.</summary>
    private bool Darken()
    {
        if (_bandsToDarken > 0)
        {
            _canvas.Fill(0, (Bands - _bandsToDarken--) * BandHeight, Ili9341.Width, BandHeight, Colour.Black);
        }

        return _bandsToDarken > 0;
    }

    /// <summary>The most urgent first. Text comes last, and uses up what is left. True if there is more.</summary>
    private bool Draw()
    {
        bool main = _page == Page.Main;
        if (main && _speedometer.StaleLamps != Lamp.None && _dial.Cleared)
        {
            _speedometer.DrawLamps(_lamps);
        }

        if (_gems.Stale != 0)
        {
            _gems.Draw();
        }

        if (main && _speedometer.StaleReading && _dial.Cleared)
        {
            _speedometer.DrawReading(_reading < Dial.LastStep ? _reading : Dial.LastStep);
        }

        if (main && _slots.Stale != Icon.None)
        {
            _slots.Draw(_icons);
        }

        if (main && _dial.Stale != 0)
        {
            _dial.Draw();
        }

        if (_fields.Stale != 0)
        {
            _fields.Draw();
        }

        return (_gems.Stale | _fields.Stale) != 0 || (main &&
            (_speedometer.StaleReading || ((int)_speedometer.StaleLamps | (int)_slots.Stale | _dial.Stale) != 0));
    }
}
