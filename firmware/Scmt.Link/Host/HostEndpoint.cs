using Scmt.Link.Framing;
using Scmt.Ports;

namespace Scmt.Link.Host;

/// <summary>A board's end of the host protocol: says who it is, and answers every command by its number.</summary>
internal sealed class HostEndpoint(ISerialPort port, BoardRole role, IHostCommands commands)
{
    private readonly FrameReader _reader = new(port, HostProtocol.FramePatienceMs);

    public readonly FrameWriter Writer = new(port);

    /// <summary>A host has said hello. Until then the board spends nothing on reports.</summary>
    public bool Connected;

    public void Serve(int nowMs)
    {
        _reader.Fill();
        while (_reader.Next(nowMs))
        {
            int number = _reader.Read8();
            bool numbered = _reader.Remaining >= 0;
            if (numbered && _reader.Type == HostProtocol.HelloCommand)
            {
                Connected = true;
                SendIdentity();
            }

            HostResult result = numbered ? commands.Execute(_reader) : HostResult.Malformed;
            Writer.Begin(HostProtocol.ReplyMessage);
            Writer.Write8(number);
            Writer.Write8((int)result);
            Writer.Send();
        }
    }

    private void SendIdentity()
    {
        Writer.Begin(HostProtocol.IdentityMessage);
        Writer.Write8(HostProtocol.Version);
        Writer.Write8((int)role);
        Writer.Write8(HostProtocol.FirmwareMajor);
        Writer.Write8(HostProtocol.FirmwareMinor);
        Writer.Write8(HostProtocol.FirmwarePatch);
        Writer.Send();
    }
}
