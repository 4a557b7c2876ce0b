using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace Vista.Scoring;

/// <summary>Sixteen floats in one register of AVX-512.</summary>
internal readonly record struct Lanes512(Vector512<float> All) : ILanes<Lanes512>
{
    public static Lanes512 operator +(Lanes512 left, Lanes512 right) => new(left.All + right.All);

    public static Lanes512 operator *(Lanes512 left, Lanes512 right) => new(left.All * right.All);

    public static Lanes512 Max(Lanes512 left, Lanes512 right) => new(Vector512.MaxNative(left.All, right.All));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void AddColumn(ReadOnlySpan<Lanes512> lanes, int step, ReadOnlySpan<double> counts, Span<double> sum)
    {
        var sums = MemoryMarshal.Cast<double, Vector512<double>>(sum);
        var (low, high) = (sums[0], sums[1]);
        for (var i = 0; i < counts.Length; i++)
        {
            var values = lanes[i * step].All;
            low += Vector512.WidenLower(values) * counts[i];
            high += Vector512.WidenUpper(values) * counts[i];
        }

        (sums[0], sums[1]) = (low, high);
    }

    public Vector128<float> Fold() => new Lanes256(All.GetLower(), All.GetUpper()).Fold();
}
