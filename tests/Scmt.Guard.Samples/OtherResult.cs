using System;

namespace Scmt.Guard.Samples;

[Breaks("Unsigned")]
internal static class UintParameter
{
    public static int Half(uint value) => (int)value >> 1;
}

[Breaks("Unsigned")]
internal static class UlongArray
{
    public static ulong[] Words;
}

[Breaks("Unsigned")]
internal enum UintEnum : uint
{
    None,
}

[Breaks("Unsigned")]
internal static class UintInExpression
{
    public static int Half(long value) => (int)(uint)value >> 1;
}

[Breaks("Unsigned")]
internal static class ByteWidenedThenShifted
{
    public static long Run(byte value) => ((long)value - 300) >> 1;
}

[Breaks("Unsigned")]
internal static class ByteWidenedThenReturned
{
    public static long Run(byte value) => value;
}

[Breaks("Unsigned")]
internal static class LongConstantOnTheLeft
{
    public static long Run(long value) => (3_000_000_000L - value) >> 1;
}

[Breaks("StaticOrder")]
internal static class ReadsOtherStatic
{
    public static readonly int First = Tables.Squares[1];
}

[Breaks("StaticOrder")]
internal static class ReadsOtherStaticThroughCall
{
    public static readonly int First = Tables.Square(1);
}

[Breaks("StaticOrder")]
internal static class ReadsOtherStaticThroughInterface
{
    public static readonly int First = ((ISquares)new TableSquares()).Of(1);
}

[Breaks("StaticOrder")]
internal static class WritesOtherStatic
{
    static WritesOtherStatic() => Tables.Uses = 1;
}

[Breaks("Hiding")]
internal sealed class HidesVirtual : Shape
{
    public new int Sides() => 3;
}

[Breaks("Hiding")]
internal class HidesWithNewSlot : Square
{
    public new virtual int Sides() => 5;
}

[Breaks("Hiding")]
internal sealed class HidesObjectMethod
{
    public new int GetHashCode() => 1;
}

[Breaks("Hiding")]
internal sealed class Reimplements : ExplicitSquares, ISquares
{
    public int Of(int value) => 0;
}

[Breaks("Struct")]
internal struct Pair
{
    public int Left;
}

[Breaks("Struct")]
internal static class StructArgument
{
    public static int Left(Pair pair) => pair.Left;
}

[Breaks("Struct")]
internal static class StructLocal
{
    public static int Run(int value)
    {
        Pair pair = default;
        pair.Left += value;
        return pair.Left;
    }
}

[Breaks("Struct")]
internal static class StructAssignment
{
    public static Pair First;

    public static Pair Second;

    public static void Run() => First = Second = default;
}

[Breaks("Struct")]
internal static class LibraryStruct
{
    public static readonly long Started = DateTime.UtcNow.Ticks;
}

[Breaks("Checked")]
internal static class CheckedSum
{
    public static int Run(int left, int right) => checked(left + right);
}

[Breaks("Checked")]
internal static class CheckedCast
{
    public static byte Run(int value) => checked((byte)value);
}

[Breaks("EnumText")]
internal sealed class EnumToString(Aspect aspect)
{
    public readonly string Name = aspect.ToString();
}

[Breaks("EnumText")]
internal sealed class EnumInterpolated(Aspect aspect)
{
    public readonly string Name = $"aspect {aspect}";
}

[Breaks("NulInString")]
internal static class NulLiteral
{
    public static readonly string Text = "a\0b";
}
