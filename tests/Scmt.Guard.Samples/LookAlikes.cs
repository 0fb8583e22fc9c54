using System;
using Scmt.Ports;

namespace Scmt.Guard.Samples;

internal enum Aspect
{
    Unknown = -1,
    Red,
    Yellow,
    Green,
    Flashing,
}

internal static class Tables
{
    public static readonly int[] Squares = [0, 1, 4, 9, 16];

    public static readonly short[][] Jagged = [[1, -2, 3, 4], [5]];

    public static readonly int Last = Square(4) + Arithmetic.Scale;

    public static readonly string Name = "tables";

    public static int Uses;

    public static int Square(int value) => Squares[value];
}

internal interface ISquares
{
    int Of(int value);
}

internal sealed class TableSquares : ISquares
{
    public int Of(int value) => Tables.Squares[value];
}

internal class ExplicitSquares : ISquares
{
    int ISquares.Of(int value) => value * value;
}

internal class Shape
{
    public virtual int Sides() => 0;
}

internal class Square : Shape
{
    public override int Sides() => 4;

    public int Sides(int squares) => Sides() * squares;
}

internal sealed class StartUp(int size, Shape shape)
{
    private readonly byte[] _buffer = Make(size);

    public int Room => _buffer.Length - shape.Sides();

    public void Shift() => Array.Copy(_buffer, 1, _buffer, 0, _buffer.Length - 1);

    public void Clear() => Array.Clear(_buffer, 0, _buffer.Length);

    [Allocates("a host command")]
    public static StartUp Load(int size) => new(size, new Square());

    private static byte[] Make(int size) => size > 0 ? new byte[size] : throw new ArgumentException("size " + size);
}

internal static class Patterns
{
    public static bool Proceeds(Aspect aspect) => aspect is Aspect.Yellow or Aspect.Green or Aspect.Flashing;

    public static bool IsDigit(int value) => value is >= 48 and <= 57;

    public static bool Inside(int index, int count) => (uint)index < (uint)count;

    public static bool Exists(Shape shape) => shape != null;

    public static bool IsSet(int bits) => (bits & 4) != 0;

    public static int Limit(Aspect aspect) => aspect switch
    {
        Aspect.Unknown => -5,
        Aspect.Red => 0,
        Aspect.Yellow => 30,
        Aspect.Green => 100,
        _ => 60,
    };

    public static int Pick(long value) => value switch
    {
        1 => 5,
        2 => 7,
        3 => 9,
        4 => 2,
        _ => 0,
    };
}

internal static class Arithmetic
{
    public const int Scale = 1000;

    public static long Total;

    public static int Product(int left, int right) => (int)((long)left * right / Scale >> 2);

    public static long Append(long bits, byte next) => bits << 8 | next;

    public static long Widen(byte value) => (int)value;

    public static long LowWord(long value) => (value & 0xFFFFFFFFL) >> 1;

    public static void Keep(byte value) => Total = value;

    public static int Logical(int value) => value >>> 3;

    public static int Narrow(int value) => (byte)value + (short)value + (ushort)value + (sbyte)value;

    public static void Count(int[] counts, int index) => counts[index]++;

    public static bool TryRead(int value, out Aspect aspect, ref long sum)
    {
        aspect = (Aspect)value;
        sum += value;
        return value >= 0;
    }
}
