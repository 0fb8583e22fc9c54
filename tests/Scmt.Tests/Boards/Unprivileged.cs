using System.Runtime.InteropServices;

namespace Scmt.Tests.Boards;

/// <summary>Linux lets root open a port that is in use. This thread does without that right for a while.</summary>
internal sealed class Unprivileged : IDisposable
{
    private const int CapabilitiesVersion3 = 0x20080522;
    private const int SystemAdministration = 1 << 21;

    // The version, and 0 for this thread; then the effective, permitted and inheritable sets, low and high halves.
    private readonly int[] _header = [CapabilitiesVersion3, 0];
    private readonly int[] _before = new int[6];

    private Unprivileged()
    {
        Assert.AreEqual(0, GetCapabilities(_header, _before));
        Assert.AreEqual(0, SetCapabilities(_header, [_before[0] & ~SystemAdministration, .. _before[1..]]));
    }

    public static Unprivileged? ForThisThread() => OperatingSystem.IsLinux() ? new Unprivileged() : null;

    public void Dispose() => Assert.AreEqual(0, SetCapabilities(_header, _before));

    [DllImport("libc", EntryPoint = "capget")]
    private static extern int GetCapabilities([In, Out] int[] header, [Out] int[] sets);

    [DllImport("libc", EntryPoint = "capset")]
    private static extern int SetCapabilities([In, Out] int[] header, int[] sets);
}
