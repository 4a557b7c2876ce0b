using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace Vista.Scoring;

/// <summary>Sixteen floats in four registers of SSE or NEON.</summary>
internal readonly record struct Lanes128(Vector128<float> A, Vector128<float> B, Vector128<float> C, Vector128<float> D) : ILanes<Lanes128>
{
    public static Lanes128 operator +(Lanes128 left, Lanes128 right) =>
        new(left.A + right.A, left.B + right.B, left.C + right.C, left.D + right.D);

    public static Lanes128 operator *(Lanes128 left, Lanes128 right) =>
        new(left.A * right.A, left.B * right.B, left.C * right.C, left.D * right.D);

    public static Lanes128 Max(Lanes128 left, Lanes128 right) => new(
        Vector128.MaxNative(left.A, right.A),
        Vector128.MaxNative(left.B, right.B),
        Vector128.MaxNative(left.C, right.C),
        Vector128.MaxNative(left.D, right.D));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void AddColumn(ReadOnlySpan<Lanes128> lanes, int step, ReadOnlySpan<double> counts, Span<double> sum)
    {
        var quarters = MemoryMarshal.Cast<Lanes128, Vector128<float>>(lanes);
        var sums = MemoryMarshal.Cast<double, Vector128<double>>(sum);
        for (var quarter = 0; quarter < 4; quarter++)
        {
            var (low, high) = (sums[2 * quarter], sums[(2 * quarter) + 1]);
            for (var i = 0; i < counts.Length; i++)
            {
                var values = quarters[(4 * i * step) + quarter];
                low += Vector128.WidenLower(values) * counts[i];
                high += Vector128.WidenUpper(values) * counts[i];
            }

            (sums[2 * quarter], sums[(2 * quarter) + 1]) = (low, high);
        }
    }

    public Vector128<float> Fold() => A + C + (B + D);
}
