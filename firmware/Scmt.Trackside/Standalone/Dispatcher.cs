using Scmt.Trackside.Line;
using Scmt.Trackside.Signals;

namespace Scmt.Trackside.Standalone;

/// <summary>Stands in for a host: lets a waiting train go on, and takes one that has arrived back.</summary>
internal sealed class Dispatcher(World world)
{
    private const int WaitMs = 15_000;

    /// <summary>The driver cannot see the buffer, and should not have to hit it.</summary>
    private const int EndZoneMm = 300_000;

    private int _stoodMs;

    public void Step(int elapsedMs)
    {
        _stoodMs = world.Placed && world.Train.SpeedUmS == 0 ? _stoodMs + elapsedMs : 0;
        if (_stoodMs < WaitMs)
        {
            return;
        }

        _stoodMs = 0;
        Railway railway = world.Railway;

        // At any distance: nothing tells the driver how far off the signal is.
        int signal = railway.Circuits.NextMain;
        if (signal != LineImageFormat.None && railway.Signals.StateOf(signal) == SignalState.Stop)
        {
            railway.Signals.Set(signal, SignalState.Clear);
        }
        else if (railway.EndMm - world.Train.PositionMm <= EndZoneMm && world.HasLeftStart)
        {
            railway.Signals.Restore();
            world.TryPlace(world.Start);
        }
    }
}
