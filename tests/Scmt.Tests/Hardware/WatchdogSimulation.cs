using System.ComponentModel;
using System.Diagnostics;
using System.Globalization;
using Scmt.Hardware;
using Scmt.Tests.Support;
using static System.FormattableString;

namespace Scmt.Tests.Hardware;

/// <summary>Runs the watchdog and the relays in ngspice from power-up, with every relay's GPIO asking for it.</summary>
internal static class WatchdogSimulation
{
    /// <summary>The coil's current is a share of its rated 30 mA.</summary>
    internal sealed record Sample(double Ms, double CoilShare, double CollectorVolts);

    /// <param name="netlist">The circuit.</param>
    /// <param name="corner">From -1 to 1, as in models.lib; the 5 V supply moves by 5 % with it.</param>
    /// <param name="togglesMs">When the feed, which starts low, changes.</param>
    /// <param name="resetAtMs">When the relays' GPIOs let go.</param>
    public static Sample[] Run(Netlist netlist, int corner, IEnumerable<int> togglesMs, int resetAtMs = 9000)
    {
        string feed = string.Concat(togglesMs.Select((ms, n) => $" {ms}m {n % 2} {ms}.01m {1 - (n % 2)}"));
        string deck = Invariant($"""
            Watchdog
            .param corner={corner}
            {File.ReadAllText(Repository.PathOf("hardware/models.lib"))}
            {Exports.Spice(netlist)}
            V5 n_5V 0 PWL(0 0 1m {5 + (0.25 * corner)})
            V3 n_3V3 0 PWL(0 0 1m 0 2m {3.3 + (0.1 * corner)})
            Vfeed feed 0 PWL(0 0{feed})
            Bfeed n_WATCHDOG_FEED 0 V=V(feed)*V(n_3V3)
            Vdriven driven 0 PWL(0 1 {resetAtMs}m 1 {resetAtMs}.001m 0)
            B1 n_3V3 n_BRAKE_RELAY I=V(driven)*V(n_3V3,n_BRAKE_RELAY)/50
            B2 n_3V3 n_TRACTION_CONSENT I=V(driven)*V(n_3V3,n_TRACTION_CONSENT)/50
            B3 n_3V3 n_ELECTRIC_BRAKE I=V(driven)*V(n_3V3,n_ELECTRIC_BRAKE)/50
            .options method=gear
            .control
            tran 0.2m 2 uic
            wrdata samples.txt i(v.xk1.vcoil) v(n_K1_COIL)
            quit
            .endc
            .end

            """);
        DirectoryInfo folder = Directory.CreateTempSubdirectory("scmt-spice");
        try
        {
            File.WriteAllText(Path.Combine(folder.FullName, "deck.cir"), deck);
            string log = Ngspice(folder.FullName);
            string path = Path.Combine(folder.FullName, "samples.txt");
            Assert.IsTrue(File.Exists(path), log);
            Sample[] samples = [.. File.ReadLines(path).Select(Parse)];
            Assert.AreEqual(2000, samples[^1].Ms, 1, log);
            return samples;
        }
        finally
        {
            folder.Delete(recursive: true);
        }
    }

    private static Sample Parse(string line)
    {
        double[] columns = Array.ConvertAll(
            line.Split(' ', StringSplitOptions.RemoveEmptyEntries),
            word => double.Parse(word, CultureInfo.InvariantCulture));
        return new Sample(columns[0] * 1000, columns[1] / 0.030, columns[3]);
    }

    private static string Ngspice(string folder)
    {
        try
        {
            using Process process = Process.Start(new ProcessStartInfo("ngspice", "-n -b -o log.txt deck.cir")
            {
                WorkingDirectory = folder,
                RedirectStandardOutput = true,
            })!;
            string output = process.StandardOutput.ReadToEnd();
            process.WaitForExit();
            return output + File.ReadAllText(Path.Combine(folder, "log.txt"));
        }
        catch (Win32Exception)
        {
            Repository.SkipOutsideCi("ngspice is not installed.");
            throw;
        }
    }
}
