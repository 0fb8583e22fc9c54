using CsCheck;

namespace Scmt.Tests.Support;

/// <summary>Runs a property on the same cases every time. CsCheck's own seed fixes only the first case.</summary>
internal static class Seeded
{
    public static void Check<T>(this Gen<T> generator, int cases, Action<T> property)
    {
        var random = new PCG(1, 0x5C37);
        for (int i = 0; i < cases; i++)
        {
            string seed = random.ToString();
            T value = generator.Generate(random, null, out _);
            try
            {
                property(value);
            }
            catch (Exception failure)
            {
                throw new AssertFailedException($"Case {i} (seed {seed}), {value}: {failure.Message}", failure);
            }
        }
    }
}
