using Scmt.Onboard.Core;
using Scmt.Onboard.Panel;

namespace Scmt.Onboard.Faults;

/// <summary>IEAT 10.2.2, 16, 18: the icon and the message of an excluded function.</summary>
internal sealed class ExclusionNotices(UnitState state, Cruscotto panel) : IFunction
{
    private static readonly byte[] ScmtExcluded = MonitorText.Encode("GUASTO A TERRA SCMT");
    private static readonly byte[] ScmtFailed = MonitorText.Encode("GUASTO A BORDO SCMT");
    private static readonly byte[] RscExcluded = MonitorText.Encode("GUASTO A TERRA RSC");
    private static readonly byte[] RscFailed = MonitorText.Encode("GUASTO A BORDO RSC");

    private Icon _shown;

    public void Reset() => _shown = Icon.None;

    public void Step()
    {
        Icon icons =
            (state.Scmt == Availability.Included ? 0 :
                state.Scmt == Availability.Failed ? Icon.ScmtFailed : Icon.ScmtExcluded) |
            (state.Rsc == Availability.Included ? 0 :
                state.Rsc == Availability.Failed ? Icon.RscFailed : Icon.RscExcluded);
        panel.Icons |= icons;
        if (icons != _shown)
        {
            _shown = icons;
            panel.Text.Show(TextRow.ScmtExclusion, Notice(state.Scmt, ScmtExcluded, ScmtFailed));
            panel.Text.Show(TextRow.RscExclusion, Notice(state.Rsc, RscExcluded, RscFailed));
        }
    }

    private static byte[] Notice(Availability availability, byte[] excluded, byte[] failed) =>
        availability == Availability.Included ? null : availability == Availability.Failed ? failed : excluded;
}
