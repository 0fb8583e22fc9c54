using System;
using Scmt.Ports;

namespace Scmt.Guard.Samples;

[Breaks("Allocation")]
internal static class NewObject
{
    public static object Run() => new();
}

[Breaks("Allocation")]
internal static class NewArray
{
    public static int[] Run() => new int[4];
}

[Breaks("Allocation")]
internal static class Boxing
{
    public static object Run(int value) => value;
}

[Breaks("Allocation")]
internal static class StringLiteral
{
    public static string Run() => "text";
}

[Breaks("Allocation")]
internal static class Concatenation
{
    public static string Run(string left, string right) => left + right;
}

[Breaks("Allocation")]
internal static class NumberToString
{
    public static string Run(int value) => value.ToString();
}

[Breaks("Allocation")]
internal static class Throwing
{
    public static void Run() => throw new InvalidOperationException();
}

[Breaks("Allocation")]
internal sealed class FactorySharedWithCycle
{
    public int[] Cells = Make();

    public void Step() => Cells = Make();

    private static int[] Make() => new int[4];
}

[Breaks("Allocation")]
internal static class RecursionWithoutCaller
{
    public static int[] Run(int depth) => depth == 0 ? new int[1] : Run(depth - 1);
}

internal interface IStep
{
    void Step();
}

[Breaks("Allocation")]
internal sealed class BehindInterface : IStep
{
    public int[] Cells;

    public BehindInterface() => Step();

    public void Step() => Cells = new int[4];
}

[Breaks("Allocation")]
internal class InheritedImplementation
{
    public int[] Cells;

    public InheritedImplementation() => Step();

    public void Step() => Cells = new int[4];
}

internal sealed class InheritsImplementation : InheritedImplementation, IStep;

internal sealed class CabBoard
{
    private readonly IStep _step = new BehindInterface();

    public CabBoard() => Poll();

    public void Poll() => _step.Step();
}

[Breaks("Allocation")]
internal sealed class BehindDelegate
{
    public readonly Action Later;

    public int[] Cells;

    public BehindDelegate()
    {
        Grow();
        Later = Grow;
    }

    private void Grow() => Cells = new int[4];
}

[Breaks("Allocation")]
internal sealed class LibraryOverride
{
    public readonly string Name;

    public LibraryOverride() => Name = ToString();

    public override string ToString() => "name";
}

[Breaks("Allocation")]
public sealed class PublicFactory
{
    public readonly int[] Cells = Make();

    public static int[] Make() => new int[4];
}

[Breaks("Allocation")]
internal static class HelperOfOptOut
{
    [Allocates("a host command")]
    public static int[][] Load() => [Make()];

    private static int[] Make() => new int[4];
}

[Breaks("OptOut")]
internal static class OptOutWithoutReason
{
    [Allocates(" ")]
    public static int[] Load() => new int[4];
}

[Breaks("OptOut")]
internal static class OptOutWithoutAllocation
{
    [Allocates("a host command")]
    public static int Load() => 4;
}

[Breaks("OptOut")]
internal static class OptOutOnPoll
{
    [Allocates("a host command")]
    public static int[] Poll() => new int[4];
}
