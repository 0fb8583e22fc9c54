namespace Scmt.Signalling.Eurobalise;

internal enum ReceiverResult
{
    Busy,
    Accepted,
    Rejected,
}
