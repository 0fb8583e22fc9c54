namespace Scmt.Link.Host;

/// <summary>The part of the host protocol that both boards share. docs/protocols.md has the layouts.</summary>
internal static class HostProtocol
{
    /// <summary>
    /// Raised only by a change that an older host would misread. New messages and trailing fields are not.
    /// </summary>
    public const int Version = 1;

    public const int FirmwareMajor = 0;
    public const int FirmwareMinor = 1;
    public const int FirmwarePatch = 0;

    public const int HelloCommand = 0x01;
    public const int IdentityMessage = 0x81;
    public const int ReplyMessage = 0x82;

    /// <summary>A PC's serial driver may pause in the middle of a frame.</summary>
    public const int FramePatienceMs = 250;
}

internal enum BoardRole
{
    Cab = 1,
    Trackside = 2,
}

/// <summary>A board's answer to a command.</summary>
internal enum HostResult
{
    Done = 0,
    UnknownCommand = 1,

    /// <summary>A field is missing or out of range.</summary>
    Malformed = 2,

    /// <summary>The command is not possible in the board's present state.</summary>
    Refused = 3,

    /// <summary>The board's memory cannot hold what the command brings.</summary>
    OutOfMemory = 4,
}
