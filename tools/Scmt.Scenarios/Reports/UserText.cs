using System.Text;

namespace Scmt.Scenarios.Reports;

internal static class UserText
{
    /// <summary>Turns control characters into spaces: they would steer a terminal, and XML cannot hold them.</summary>
    public static string Printable(string text) => string.Concat(
        text.EnumerateRunes()
            .Select(rune => Rune.IsControl(rune) || rune.Value is 0xFFFE or 0xFFFF ? " " : rune.ToString()));
}
