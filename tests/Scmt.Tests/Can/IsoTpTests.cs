using Scmt.Drivers.Can;

namespace Scmt.Tests.Can;

[TestClass]
internal sealed class IsoTpTests
{
    private const int MaxBytes = 300;

    private readonly CanBench _bench = new();
    private readonly IsoTpSender _sender;
    private readonly IsoTpReceiver _receiver;
    private readonly List<string> _messages = [];

    public IsoTpTests() =>
        (_sender, _receiver) = (new IsoTpSender(_bench.Near, 4095), new IsoTpReceiver(_bench.Far, MaxBytes));

    [TestMethod]
    [DataRow(3, "123 0301020300000000")]
    [DataRow(20, "123 1014010203040506,456 3001000000000000,123 210708090A0B0C0D,456 3001000000000000," +
        "123 220E0F1011121314")]
    [DataRow(27, "123 101B010203040506,456 3002000000000000,123 210708090A0B0C0D,123 220E0F1011121314," +
        "456 3001000000000000,123 2315161718191A1B")]
    public void FramesHaveTheStandardsLayout(int length, string frames)
    {
        Begin(length);
        Run(50);
        Assert.AreEqual(frames, string.Join(',', _bench.Carried));
    }

    [TestMethod]
    [DataRow(0)]
    [DataRow(30)]
    public void EveryLengthArrivesBackToBackWithoutOverrun(int blindMs)
    {
        List<string> sent = [];
        for (int length = IsoTp.FrameBytes + 1; length <= MaxBytes; length++)
        {
            sent.Add(Begin(length));
            while (_sender.Busy)
            {
                Run(1, receiving: _bench.NowMs % 50 >= blindMs);
            }
        }

        Run(10);
        CollectionAssert.AreEqual(sent, _messages);
        Assert.AreEqual(0, _bench.FarChip.Overruns);
    }

    [TestMethod]
    public void AMessageThatIsTooLongIsRefused()
    {
        Begin(MaxBytes + 1);
        Run(10);
        Assert.StartsWith("456 32", _bench.Carried[^1]);
        Assert.IsTrue(_sender.Failed);
    }

    [TestMethod]
    public void ALostFrameCostsItsMessageAndNoOther()
    {
        Begin(100);
        Run(4);
        Run(2, receiving: false);
        Assert.IsTrue(_bench.Far.TryReceive());
        Run(IsoTp.TimeoutMs + 10);
        Assert.IsTrue(_sender.Failed);
        Assert.IsFalse(_receiver.Busy);
        string next = Begin(90);
        Run(50);
        Assert.AreEqual(next, _messages.Single());
    }

    [TestMethod]
    [DataRow("1009", "22")]
    [DataRow("1007", "21")]
    [DataRow("00", "21")]
    [DataRow("08", "F0")]
    public void MalformedFramesMakeNoMessage(string first, string second)
    {
        _bench.Send(_bench.Near, first);
        Run(5);
        _bench.Send(_bench.Near, second);
        Run(5);
        Assert.IsEmpty(_messages);
    }

    [TestMethod]
    [DataRow("300000", 10)]
    [DataRow("300300", 3)]
    [DataRow("300014", 3)]
    [DataRow("3000F1", 5)]
    [DataRow("300080", 0)]
    public void TheSenderObeysAnyFlowControlAfterWaiting(string flowControl, int framesIn100Ms)
    {
        Begin(IsoTp.FirstFrameBytes + (10 * IsoTp.FrameBytes));
        for (int wait = 0; wait < 3; wait++)
        {
            Run(100, receiving: false);
            _bench.Far.SendControl(CanBench.Frame(wait < 2 ? "31" : flowControl));
        }

        Run(105, receiving: false);
        Assert.AreEqual(framesIn100Ms, _bench.Carried.Count(frame => frame[..5] == "123 2"));
    }

    private string Begin(int length)
    {
        byte[] message = [.. Enumerable.Range(1, length).Select(value => (byte)value)];
        _sender.Begin(message, 0, length, _bench.NowMs);
        return Convert.ToHexString(message);
    }

    private void Run(int durationMs, bool receiving = true)
    {
        for (int ms = 0; ms < durationMs; ms++, _bench.Run(1000))
        {
            while (_bench.Near.TryReceive())
            {
                _sender.Take(_bench.NowMs);
            }

            if (_sender.Busy)
            {
                _sender.Step(_bench.NowMs);
            }

            while (receiving && _bench.Far.TryReceive())
            {
                if (_receiver.Take(_bench.NowMs) is > 0 and int length)
                {
                    _messages.Add(Convert.ToHexString(_receiver.Message, 0, length));
                }
            }

            if (receiving && _receiver.Busy)
            {
                _receiver.Step(_bench.NowMs);
            }
        }
    }
}
