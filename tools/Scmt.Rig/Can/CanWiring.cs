using Scmt.Bench;

namespace Scmt.Rig.Can;

internal enum LinkKind
{
    Uart,
    Can,
}

/// <summary>The two CAN modules, the cable between them, and the jumper that makes the boards use them.</summary>
internal sealed class CanWiring
{
    public CanWiring(RigClock clock, Random random, LinkKind link)
    {
        Bus = new CanBus(clock, random);
        (Cab, Trackside) = (Bus.AddNode(), Bus.AddNode());
        Jumper.Write(link == LinkKind.Can);
    }

    public Wire Jumper { get; } = new("can_jumper");

    public CanBus Bus { get; }

    public Mcp2515Model Cab { get; }

    public Mcp2515Model Trackside { get; }

    public void SetDead(Mcp2515Model chip, bool dead) => chip.DeadOutput = Jumper.Level
        ? dead ? byte.MaxValue : null
        : throw new BenchException("a fault of a CAN controller needs CAN as the link: run with --link can");
}
