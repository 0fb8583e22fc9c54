using System;

namespace Scmt.Guard.Samples;

[Breaks("Generics")]
internal static class GenericType<T>
{
    public static int One() => 1;
}

[Breaks("Generics")]
internal static class GenericMethod
{
    public static int One<T>() => 1;
}

[Breaks("Generics")]
internal static class GenericTypeCall
{
    public static int Run() => GenericType<int>.One();
}

[Breaks("Generics")]
internal static class GenericMethodCall
{
    public static int Run() => GenericMethod.One<int>();
}

[Breaks("Generics")]
internal static class FuncParameter
{
    public static int Run(Func<int> read) => read();
}

[Breaks("Generics")]
internal static class FuncArrayField
{
    public static Func<int>[] Readers;
}

[Breaks("Generics")]
internal interface IGeneric<T>;

[Breaks("Generics")]
internal sealed class GenericImplementer : IGeneric<int>;

[Breaks("MultiDimensionalArray")]
internal static class Grid
{
    public static int Corner(int[,] grid) => grid[0, 0];
}

[Breaks("DefaultInterfaceMethod")]
internal interface IWithBody
{
    int One() => 1;
}

[Breaks("Pointer")]
internal static class PointerParameter
{
    public static unsafe int Read(int* address) => *address;
}

[Breaks("Pointer")]
[Breaks("Checked")]
internal static class StackAllocation
{
    public static unsafe int Run(int count)
    {
        int* cells = stackalloc int[count];
        return cells[0];
    }
}

[Breaks("Pointer")]
internal static class FunctionPointer
{
    public static unsafe int Run(delegate*<int> read) => read();
}

[Breaks("Pointer")]
internal static class NativeInteger
{
    public static nint Same(nint value) => value;
}

[Breaks("FloatingPoint")]
internal static class FloatField
{
    public static float Gain;
}

[Breaks("FloatingPoint")]
internal static class FloatInExpression
{
    public static int Scale(int value) => (int)(value * 0.3);
}

[Breaks("FloatingPoint")]
[Breaks("Allocation")]
internal static class FloatFromLibrary
{
    public static long Bits(long value) =>
        BitConverter.DoubleToInt64Bits(BitConverter.Int64BitsToDouble(value));
}
