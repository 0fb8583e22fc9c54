using Scmt.Drivers;
using Scmt.Onboard;
using Scmt.Onboard.Core;
using Scmt.Onboard.Monitor;
using Scmt.Onboard.Panel;
using Scmt.Rig;
using Scmt.Tests.Link;

namespace Scmt.Tests.Monitor;

/// <summary>The monitor alone on the display's model. It holds every cycle to 10 ms of SPI at 20 MHz.</summary>
internal sealed class MonitorBench
{
    public const int CyclesPerSecond = 20;

    private readonly RigClock _clock = new();
    private readonly Screen _screen;

    public MonitorBench(UnitParts? unit = null)
    {
        Unit = unit ?? new UnitParts(new Duplex(new Pipe(), new Pipe()), 0) { State = { Phase = Phase.Train } };
        Model = new DisplayModel(_clock);
        _screen = new Screen(new Ili9341(Model, Model.DataSelect), Unit);
    }

    public UnitParts Unit { get; }

    public DisplayModel Model { get; }

    public Lamp Lit { get; set; }

    public void Show(TextRow row, string text) => Unit.Panel.Text.Show(row, MonitorText.Encode(text));

    public ushort[] Run(int cycles = CyclesPerSecond)
    {
        for (int i = 0; i < cycles; i++)
        {
            _clock.RunUntil(_clock.NowUs + 50_000);
            Unit.Cycle.NowMs += 50;
            long before = Model.BytesSent;
            _screen.Step(Lit, Unit.Panel.Text.ChangedRows);
            Unit.Panel.Text.ChangedRows = 0;
            Assert.IsLessThanOrEqualTo(25_000, Model.BytesSent - before);
        }

        return Model.Capture();
    }

    /// <summary>What a monitor that has shown nothing else makes of the same state.</summary>
    public ushort[] FromScratch() => new MonitorBench(Unit) { Lit = Lit }.Run(3 * CyclesPerSecond);
}
