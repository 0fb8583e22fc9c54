using Scmt.Onboard.Core;
using Scmt.Onboard.Settings;

namespace Scmt.Onboard.Service;

/// <summary>
/// IEAT 19: a summary to validate with OK, or to edit item by item after another DATI. Changes are made on
/// a copy, so the data in force stay whole if the train moves off.
/// </summary>
internal sealed class DataEntry(UnitParts unit) : IFunction
{
    private const int RepeatAfterMs = 600;
    private const int RepeatEveryMs = 100;

    private readonly Cycle _cycle = unit.Cycle;
    private readonly TrainData _draft = new();
    private readonly DataPage _page = new(unit.Panel.Text);
    private readonly Countdown _repeat = new(unit.Cycle);
    private bool _open;
    private int _field;
    private int _minuteOfDay;
    private bool _timeChanged;

    public void Reset() => _open = false;

    public void Step()
    {
        if (!_open && (_cycle.Pressed & CabInput.Dati) == 0)
        {
            return;
        }

        if (!_cycle.Standstill || unit.State.Phase < Phase.NoData || unit.State.Phase == Phase.Manovra)
        {
            Close();
        }
        else if ((_cycle.Pressed & CabInput.Dati) != 0)
        {
            OpenOrWalk();
        }
        else if ((_cycle.Pressed & CabInput.Ok) != 0)
        {
            Confirm();
        }
        else if (_field != DataPage.Summary && (_cycle.Down & (CabInput.Up | CabInput.Down)) != 0)
        {
            AdjustOrRepeat();
        }

        if (_open)
        {
            _page.Draw(_draft, _minuteOfDay, _field);
        }
    }

    private void OpenOrWalk()
    {
        if (_open)
        {
            Select(0);
            return;
        }

        _open = true;
        _field = DataPage.Summary;
        _draft.CopyFrom(unit.Settings.Train);
        _minuteOfDay = unit.Clock.MinuteOfDay;
        _timeChanged = false;
        _page.Open();
    }

    private void Confirm()
    {
        bool attended = _draft[TrainItem.Attended] != 0;
        if (_field != DataPage.Summary)
        {
            // IEAT 19.3: a vehicle that does not lead has nothing more to enter.
            Select(attended || _field == DataPage.Minutes ? DataPage.Summary : _field + 1);
            return;
        }

        unit.Settings.Validate(_draft);
        if (_timeChanged)
        {
            unit.Clock.Set(_minuteOfDay);
        }

        unit.Limits.Configure();
        unit.State.Enter(attended ? Phase.Composizione : Phase.Train);
        Close();
    }

    private void AdjustOrRepeat()
    {
        bool pressed = (_cycle.Pressed & (CabInput.Up | CabInput.Down)) != 0;
        if (!pressed && _repeat.Running)
        {
            return;
        }

        _repeat.Start(pressed ? RepeatAfterMs : RepeatEveryMs);
        bool up = (_cycle.Down & CabInput.Up) != 0;
        if (_field < DataPage.Hours)
        {
            _draft.Adjust((TrainItem)_field, up);
        }
        else
        {
            int hour = (_minuteOfDay / 60) + (_field == DataPage.Hours ? (up ? 1 : 23) : 0);
            int minute = (_minuteOfDay % 60) + (_field == DataPage.Minutes ? (up ? 1 : 59) : 0);
            _minuteOfDay = (hour % 24 * 60) + (minute % 60);
            _timeChanged = true;
        }

        _page.Invalidate(_field);
    }

    private void Select(int field)
    {
        _page.Invalidate(_field);
        _page.Invalidate(field);
        _field = field;
    }

    private void Close()
    {
        _open = false;
        _page.Close();
    }
}
