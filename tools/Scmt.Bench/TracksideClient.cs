using Scmt.Link.Framing;
using Scmt.Link.Host;
using Scmt.Onboard.Settings;
using Scmt.Ports;
using Scmt.Signalling.Codes;
using Scmt.Trackside.Host;
using Scmt.Trackside.Signals;
using Scmt.Trackside.Track;

namespace Scmt.Bench;

/// <summary>Commands the trackside board, and keeps what it last reported.</summary>
internal sealed class TracksideClient(ISerialPort port) : BoardClient(port, BoardRole.Trackside)
{
    private const int ChunkBytes = 224;

    private readonly Dictionary<int, SignalView> _signals = [];
    private long _reportedAfterReplies = -1;

    public WorldReport World { get; private set; } = new(0, 0, 0, ReportBits.None, TrackCode.Absent, InfillCode.None);

    /// <summary>The last report was made after every command so far had been carried out.</summary>
    public bool IsCurrent => IsIdle && _reportedAfterReplies == Replies;

    public SignalView ViewOf(int signal) => _signals.GetValueOrDefault(signal);

    public void Upload(byte[] image)
    {
        Send(TracksideCommand.BeginLine, Int32(image.Length));
        for (int offset = 0; offset < image.Length; offset += ChunkBytes)
        {
            Send(TracksideCommand.LineChunk, [.. Int32(offset), .. image.AsSpan(offset, Math.Min(ChunkBytes, image.Length - offset))]);
        }

        Send(TracksideCommand.CommitLine);
    }

    /// <summary>The seed picks where in each telegram reception begins.</summary>
    public void PlaceTrain(double atM, TrainData train, int seed) => Send(
        TracksideCommand.PlaceTrain,
        [
            .. Int32((int)Math.Round(atM * 1000)),
            (byte)train[TrainItem.BrakedMassPercent],
            (byte)train[TrainItem.BrakeG],
            .. Int16(train[TrainItem.MassT]),
            .. Int16(train[TrainItem.RealLengthM]),
            .. Int32(seed),
        ]);

    public void Roll(double speedKmh) => Send(TracksideCommand.Roll, Int32((int)Math.Round(speedKmh * WorldReport.UmSPerKmh)));

    public void DriveFreely() => Send(TracksideCommand.DriveFreely);

    /// <summary>Stands in for the levers, where the PC cannot reach the pins.</summary>
    public void OverrideLevers(bool overridden, int throttlePermille, int brakePermille) =>
        Send(TracksideCommand.OverrideLevers, [Flag(overridden), .. Int16(throttlePermille), .. Int16(brakePermille)]);

    public void SetSignal(int signal, SignalState state) => Send(TracksideCommand.SetSignal, [.. Int16(signal), (byte)state]);

    /// <summary>Null gives the code back to the signals.</summary>
    public void ForceCode(TrackCode? code) =>
        Send(TracksideCommand.ForceCode, (byte)(code is null ? CodeSource.Track : CodeSource.Forced), (byte)(code ?? 0), 0, 0, 0, 0);

    public void KeyFreely(double perMinute, double dutyPercent) => Send(
        TracksideCommand.ForceCode,
        [(byte)CodeSource.Free, 0, .. Int16((int)Math.Round(perMinute * 10)), .. Int16((int)Math.Round(dutyPercent * 10))]);

    public void SetCodePlan(CodePlan plan) => Send(
        TracksideCommand.SetCodePlan,
        [
            .. Int16(plan.StarPerMinute),
            .. Int16(plan.DoubleStarPerMinute),
            .. Int16(plan.Infill30PerMinute),
            .. Int16(plan.Infill60PerMinute),
            .. Int16(plan.InfillClearPerMinute),
        ]);

    public void SetPiFault(int pi, PiFaults fault, bool present) =>
        Send(TracksideCommand.SetPiFault, [.. Int16(pi), (byte)fault, Flag(present)]);

    public void SetInfillLost(int signal, bool lost) => Send(TracksideCommand.SetInfillLost, [.. Int16(signal), Flag(lost)]);

    public void LimitPipe(int supplyMbar) => Send(TracksideCommand.LimitPipe, Int16(supplyMbar));

    protected override void Take(FrameReader message)
    {
        if (message.Type == (int)TracksideMessage.Report)
        {
            World = WorldReport.Read(message);
            _reportedAfterReplies = Replies;
        }
        else if (message.Type == (int)TracksideMessage.Aspects)
        {
            for (int signal = message.Read16(); message.Remaining >= 2; signal++)
            {
                _signals[signal] = new SignalView((Aspect)message.Read8(), (Indicator)message.Read8());
            }
        }
    }
}

/// <summary>What a driver sees of a signal.</summary>
internal readonly record struct SignalView(Aspect Aspect, Indicator Indicator);
