namespace Scmt.Hardware;

/// <summary>How a part is drawn. Those from <see cref="Resistor"/> on have two ends.</summary>
internal enum Symbol
{
    Box,
    Chip,
    Header,
    Relay,
    Npn,
    Pnp,
    Resistor,
    Fuse,
    Capacitor,
    Crystal,
    Diode,
    Led,
    Switch,
    Sounder,
}

internal enum PinKind
{
    Passive,
    In,

    /// <summary>An input with a pull-up inside the chip.</summary>
    Pulled,
    Out,
    Tristate,
    Collector,
    Power,
    Supply,

    /// <summary>An output where its board says so, else an input with a pull-up.</summary>
    Gpio,
}

/// <summary>Something to buy.</summary>
internal class Product
{
    public string Description { get; init; } = "";

    public string Maker { get; init; } = "";

    public string Mpn { get; init; } = "";
}

internal sealed class Extra : Product
{
    public int Stage { get; init; }

    public int Quantity { get; init; }
}

internal sealed class PartType : Product
{
    public Symbol Symbol { get; init; }

    /// <summary>Down a chip's left side and up its right. A transistor or relay is drawn from its first.</summary>
    public string Pins { get; init; } = "1 1, 2 2";

    /// <summary>The groups of pins between which direct current can pass.</summary>
    public string[] Joins { get; init; } = [];

    /// <summary>The part is made of resistors, so it can hold an input at a level.</summary>
    public bool Pulls { get; init; }

    public double Ma { get; init; }

    public double Tolerance { get; init; }

    public string Footprint { get; init; } = "";

    /// <summary>The subcircuit in models.lib, then the pins that it takes.</summary>
    public string? Spice { get; init; }

    /// <summary>A hole's diameter, or a window's width and height.</summary>
    public double[] CutMm { get; init; } = [];

    /// <summary>The width and height that the part needs around its hole.</summary>
    public double[] BodyMm { get; init; } = [];
}
