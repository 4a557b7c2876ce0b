using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace Vista.Scoring;

/// <summary>Sixteen floats in two registers of AVX2.</summary>
internal readonly record struct Lanes256(Vector256<float> Low, Vector256<float> High) : ILanes<Lanes256>
{
    public static Lanes256 operator +(Lanes256 left, Lanes256 right) => new(left.Low + right.Low, left.High + right.High);

    public static Lanes256 operator *(Lanes256 left, Lanes256 right) => new(left.Low * right.Low, left.High * right.High);

    public static Lanes256 Max(Lanes256 left, Lanes256 right) =>
        new(Vector256.MaxNative(left.Low, right.Low), Vector256.MaxNative(left.High, right.High));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void AddColumn(ReadOnlySpan<Lanes256> lanes, int step, ReadOnlySpan<double> counts, Span<double> sum)
    {
        var sums = MemoryMarshal.Cast<double, Vector256<double>>(sum);
        var (a, b, c, d) = (sums[0], sums[1], sums[2], sums[3]);
        for (var i = 0; i < counts.Length; i++)
        {
            var (low, high) = lanes[i * step];
            a += Vector256.WidenLower(low) * counts[i];
            b += Vector256.WidenUpper(low) * counts[i];
            c += Vector256.WidenLower(high) * counts[i];
            d += Vector256.WidenUpper(high) * counts[i];
        }

        (sums[0], sums[1], sums[2], sums[3]) = (a, b, c, d);
    }

    public Vector128<float> Fold()
    {
        var half = Low + High;
        return half.GetLower() + half.GetUpper();
    }
}
