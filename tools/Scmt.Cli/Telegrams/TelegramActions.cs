using System.Diagnostics;
using Scmt.Lines.Eurobalise;
using Scmt.Signalling.Eurobalise;

namespace Scmt.Cli.Telegrams;

/// <summary>What each verb of <c>scmt telegram</c> does with bytes of the right length.</summary>
internal static class TelegramActions
{
    private static readonly (ShapingFaults Fault, string Name)[] FaultNames =
    [
        (ShapingFaults.ControlBits, "control-bits"),
        (ShapingFaults.CheckBits, "check-bits"),
        (ShapingFaults.Alphabet, "alphabet"),
        (ShapingFaults.OffSynch, "off-synch"),
        (ShapingFaults.Aperiodicity, "aperiodicity"),
        (ShapingFaults.UnderSampling, "under-sampling"),
    ];

    public static TelegramResult Encode(byte[] userBits)
    {
        // Set padding may mean that the bits were padded on the wrong side.
        int paddingBits = (userBits.Length * 8) - TelegramCode.OfUserBits(userBits).UserBits;
        string? remark = (userBits[^1] & ((1 << paddingBits) - 1)) == 0
            ? null
            : $"the last {paddingBits} bits are padding and should be 0; they were ignored";
        try
        {
            return TelegramResult.Good(Convert.ToHexString(TelegramShaper.Shape(userBits)), remark);
        }
        catch (InvalidOperationException unshapeable)
        {
            return TelegramResult.Failed(unshapeable.Message);
        }
    }

    public static TelegramResult Decode(BaliseReceiver receiver, byte[] telegram)
    {
        TelegramCode code = TelegramCode.OfTelegram(telegram);
        int[] ring = PackedBits.Unpack(telegram, fieldBits: 1, code.Bits);
        receiver.Begin(PackedBits.Pack([.. ring, .. ring], fieldBits: 1), 0, code.WindowBits);
        ReceiverResult result;
        do
        {
            result = receiver.Step();
        }
        while (result == ReceiverResult.Busy);

        if (result == ReceiverResult.Rejected)
        {
            return TelegramResult.Failed(Describe(receiver.Reason));
        }

        if (receiver.BlockCount != code.BlockCount)
        {
            return TelegramResult.Failed("not a long telegram: these bits repeat a short one");
        }

        int[] blocks = [.. receiver.Blocks.Take(receiver.BlockCount).Select(block => (int)block)];
        return TelegramResult.Good(
            Convert.ToHexString(PackedBits.Pack(blocks, TelegramFormat.BlockBits)),
            receiver.Inverted ? "inversion bit set" : null);
    }

    public static TelegramResult Check(byte[] telegram)
    {
        ShapingFaults faults = ShapingChecker.Check(telegram);
        IEnumerable<string> names = FaultNames.Where(entry => faults.HasFlag(entry.Fault)).Select(entry => entry.Name);
        return faults == ShapingFaults.None
            ? TelegramResult.Good("ok")
            : TelegramResult.Failed($"breaks {string.Join(", ", names)}");
    }

    private static string Describe(RejectionReason reason) => reason switch
    {
        RejectionReason.Parity => "parity check failed: the check bits do not match",
        RejectionReason.Synchronisation => "synchronisation failed: the check bits mark no start of a telegram",
        RejectionReason.Alphabet => "alphabet check failed: an 11-bit word is not a valid one",
        RejectionReason.UnknownFormat => "unknown telegram format: control bits b108 and b107 are not 01",
        _ => throw new UnreachableException($"A whole window of one ring was rejected for {reason}."),
    };
}
