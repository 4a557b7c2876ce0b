using System.Numerics;
using System.Runtime.CompilerServices;

namespace Vista.Scoring;

/// <summary>
/// Turns the kernel's projections into the angular and magnitude scores, by forms that subtract no two nearly equal numbers.
/// </summary>
/// <remarks>
/// With N = ‖S‖, a word e has the length t along S and the squared length q, so w = q − t² lies across S.
/// The rest, P = S − e, reaches r = N − t along S, and ‖P‖² = r² + w. Then
/// A = (1 − r/‖P‖) / 2 = w / (2‖P‖(‖P‖ + r)), and M = |N − ‖P‖| / N = |2Nt − q| / (N(N + ‖P‖)).
/// </remarks>
internal static class Deviations
{
    // Below these shares w and r have lost too many of their digits, and the word is redone in doubles.
    private const float LeastShareAcross = 0.01f;
    private const float LeastShareLeft = 0.05f;

    // A rest this short, beside the sum, is rounding error.
    private const double Nothing = 1e-12;

    /// <summary>
    /// Replaces t by A in the angular column and q by M in the magnitude column, fills in the scores, and gives the highest.
    /// The columns are padded with zeros to a whole number of SIMD vectors.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static float Compute(ReadOnlySpan<float> vectors, in TextSum sum, ScoreColumns columns)
    {
        var angular = columns.Angular;
        var magnitude = columns.Magnitude;
        var (stride, count) = (sum.Values.Length, vectors.Length / sum.Values.Length);
        var n = new Vector<float>((float)sum.Length);
        var highest = Vector<float>.Zero;
        for (var i = 0; i < count; i += Vector<float>.Count)
        {
            var t = new Vector<float>(angular[i..]);
            var q = new Vector<float>(magnitude[i..]);
            var w = q - (t * t);
            var r = n - t;
            var p = Vector.SquareRoot((r * r) + w);
            var a = w / (2 * p * (p + r));
            var m = Vector.Abs((2 * n * t) - q) / (n * (n + p));
            var isPrecise = Vector.GreaterThanOrEqual(w, q * LeastShareAcross) & Vector.GreaterThan(r, n * LeastShareLeft)
                & Vector.IsFinite(a + m).As<float, int>();
            (a & isPrecise.As<int, float>()).CopyTo(angular[i..]);
            (m & isPrecise.As<int, float>()).CopyTo(magnitude[i..]);
            if (isPrecise != Vector<int>.AllBitsSet)
            {
                for (var word = i; word < Math.Min(i + Vector<float>.Count, count); word++)
                {
                    if (isPrecise[word - i] == 0)
                    {
                        (angular[word], magnitude[word]) = InDoubles(vectors.Slice(word * stride, stride), sum);
                    }
                }
            }

            var score = new Vector<float>(angular[i..]) * new Vector<float>(magnitude[i..]) * new Vector<float>(columns.Dimensional[i..]);
            score.CopyTo(columns.Scores[i..]);
            highest = Vector.MaxNative(highest, score);
        }

        var result = 0f;
        for (var lane = 0; lane < Vector<float>.Count; lane++)
        {
            result = MathF.Max(result, highest[lane]);
        }

        return result;
    }

    private static (float Angular, float Magnitude) InDoubles(ReadOnlySpan<float> vector, in TextSum sum)
    {
        var n = sum.Length;
        if (n == 0)
        {
            return (0, 0);
        }

        var s = sum.Values;
        double dot = 0, q = 0, w = 0;
        for (var j = 0; j < vector.Length; j++)
        {
            dot += s[j] * vector[j];
            q += (double)vector[j] * vector[j];
        }

        var (t, share) = (dot / n, dot / (n * n));
        for (var j = 0; j < vector.Length; j++)
        {
            var across = vector[j] - (share * s[j]);
            w += across * across;
        }

        w = w > q * Nothing * Nothing ? w : 0;
        var r = n - t;
        var p = Math.Sqrt((r * r) + w);

        // An empty rest has no direction, and counts as being at a right angle to the sum.
        var angular = p < n * Nothing ? 0.5 : r > 0 ? w / (2 * p * (p + r)) : (1 - (r / p)) / 2;
        return ((float)angular, (float)(Math.Abs((2 * dot) - q) / (n * (n + p))));
    }
}
