using CsCheck;

namespace Vista.Testing;

/// <summary>Runs property tests repeatably. CsCheck's own <c>seed</c> fixes only the first case.</summary>
internal static class SeededSampling
{
    /// <summary>Checks the same cases on every run. A failure is handed to CsCheck, which shrinks and prints it.</summary>
    public static void SampleSeeded<T>(this Gen<T> gen, Action<T> assert, int cases)
    {
        var random = new PCG(stream: 1, seed: 2026);
        for (var i = 0; i < cases; i++)
        {
            var seed = random.ToString();
            try
            {
                assert(gen.Generate(random, null, out _));
            }
            catch (Exception)
            {
                gen.Sample(assert, seed: seed, iter: cases, threads: 1);
                throw;
            }
        }
    }
}
