using Scmt.Onboard;

namespace Scmt.Bench;

/// <summary>Works every input and both levers by command, for a host that cannot reach the pins.</summary>
internal sealed class StandIn(CabClient cab, TracksideClient trackside)
{
    public const CabInput AllInputs = (CabInput)int.MaxValue;

    private CabInput? _closed;
    private (int, int)? _levers;

    public void SetInput(CabInput input, bool closed)
    {
        CabInput others = (_closed ?? CabInput.None) & ~input;
        CabInput wanted = closed ? others | input : others;
        if (wanted != _closed)
        {
            _closed = wanted;
            cab.KeepsAlive = true;
            cab.OverrideInputs(AllInputs, wanted);
        }
    }

    public void SetLevers(int throttlePermille, int brakePermille)
    {
        if ((throttlePermille, brakePermille) != _levers)
        {
            _levers = (throttlePermille, brakePermille);
            trackside.KeepsAlive = true;
            trackside.OverrideLevers(true, throttlePermille, brakePermille);
        }
    }
}
