namespace Scmt.Tests.Flashing;

/// <summary>A status and an output, as in the source of nanoff 2.5.162 and its debugger library 2.5.23.</summary>
internal sealed record NanoffReply(int Status, string Output)
{
    public const string Loaded = "mscorlib, 1.17.11.0|Scmt.App, 0.1.2.3|System.Device.Gpio, 1.1.62.0";
    public const string Mscorlib = "mscorlib v100.5.0.24, checksum 0x1549C856";
    public const string Gpio = "System.Device.Gpio v100.1.0.6, checksum 0xB6D0ACC1";

    public static NanoffReply Deployed { get; } =
        new(0, "Getting details from nano device...OK\nDeploying managed application...OK\nRebooting...OK\n");

    public static NanoffReply WriteFailed { get; } = new(
        2002,
        "Getting details from nano device...OK\nDeploying managed application...FAILED!\n"
        + "Error E2002: Error executing operation with nano device.\n");

    public static NanoffReply CannotConnect { get; } = new(
        2001,
        "Error E2001: Error occurred with listing nano devices. (Couldn't connect to specified nano device.)\n");

    public static NanoffReply PortHeld { get; } = new(
        6002,
        "Error E6002: Couldn't access serial device. "
        + "Another (nanoFramework) application has exclusive access to the device.\n");

    public static NanoffReply Listed(params string[] names) =>
        new(0, names.Length == 0 ? "No available COM port.\n\n" : $"Available COM ports:\n{Indented(names)}\n");

    /// <summary>Each list has a bar between its entries.</summary>
    public static NanoffReply Details(string loaded = Loaded, string natives = $"{Mscorlib}|{Gpio}") => new(0, $"""

        HAL build info: nanoCLR running @ ESP32_S3_OCTAL
          Target:   ESP32_S3_OCTAL
          Platform: ESP32

        AppDomains:

        Assemblies:
        {Indented(loaded.Split('|', StringSplitOptions.RemoveEmptyEntries))}
        Native Assemblies:
        {Indented(natives.Split('|'))}

        """);

    private static string Indented(string[] lines) => string.Concat(lines.Select(line => $"  {line}\n"));
}
