namespace Scmt.Onboard.Monitor;

/// <summary>What drawing may still cost in this cycle. The prices are IL instructions, counted on nanoCLR.</summary>
internal sealed class Budget
{
    public const int CycleInstructions = 3700;

    /// <summary>10 ms at 20 MHz.</summary>
    public const int CycleBytes = 25_000;

    /// <summary>Kept back for commands.</summary>
    private const int CommandBytes = 400;

    public int Instructions;
    public int Pixels;

    public void Renew()
    {
        Instructions = CycleInstructions;
        Pixels = (CycleBytes - CommandBytes) / 2;
    }

    public bool TrySpend(int instructions, int pixels)
    {
        if (instructions > Instructions || pixels > Pixels)
        {
            return false;
        }

        Instructions -= instructions;
        Pixels -= pixels;
        return true;
    }
}
