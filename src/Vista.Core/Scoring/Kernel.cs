using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace Vista.Scoring;

/// <summary>The two passes over a run of vectors that lie one after another.</summary>
internal abstract class Kernel
{
    private const int LaneCount = 16;

    public static Kernel Widest { get; } = OfWidth(Vector512.IsHardwareAccelerated ? 512 : Vector256.IsHardwareAccelerated ? 256 : 128);

    public static Kernel OfWidth(int bits) => bits switch
    {
        512 => new Of<Lanes512>(),
        256 => new Of<Lanes256>(),
        _ => new Of<Lanes128>(),
    };

    /// <summary>Adds each vector its count of times. A dimension is added up in order and in doubles, whatever the width.</summary>
    public abstract void Add(ReadOnlySpan<float> vectors, ReadOnlySpan<double> counts, Span<double> sum);

    /// <summary>Writes each vector's length along the sum, its squared length, and its dimensional score.</summary>
    public abstract void Project(
        ReadOnlySpan<float> vectors, in TextSum sum, Span<float> along, Span<float> squared, Span<float> dimensional);

    private sealed class Of<TLanes> : Kernel
        where TLanes : unmanaged, ILanes<TLanes>
    {
        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public override void Add(ReadOnlySpan<float> vectors, ReadOnlySpan<double> counts, Span<double> sum)
        {
            var width = sum.Length / LaneCount;
            for (var column = 0; column < width; column++)
            {
                TLanes.AddColumn(AsLanes(vectors)[column..], width, counts, sum[(LaneCount * column)..]);
            }
        }

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public override void Project(
            ReadOnlySpan<float> vectors, in TextSum sum, Span<float> along, Span<float> squared, Span<float> dimensional)
        {
            var rest = AsLanes(vectors);
            var direction = AsLanes(sum.Direction);
            var ifPositive = AsLanes(sum.WeightIfPositive)[..direction.Length];
            var ifNegative = AsLanes(sum.WeightIfNegative)[..direction.Length];
            for (var entry = 0; !rest.IsEmpty; entry++, rest = rest[direction.Length..])
            {
                var vector = rest[..direction.Length];
                TLanes dot = default, square = default, weighted = default;
                for (var i = 0; i < vector.Length; i++)
                {
                    var values = vector[i];
                    dot += values * direction[i];
                    square += values * values;
                    weighted += TLanes.Max(values * ifPositive[i], values * ifNegative[i]);
                }

                along[entry] = Total(dot);
                squared[entry] = Total(square);
                dimensional[entry] = Total(weighted);
            }
        }

        private static ReadOnlySpan<TLanes> AsLanes(ReadOnlySpan<float> values) => MemoryMarshal.Cast<float, TLanes>(values);

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        private static float Total(TLanes lanes)
        {
            var four = lanes.Fold();
            var two = four + Vector128.Shuffle(four, Vector128.Create(2, 3, 0, 1));
            return two[0] + two[1];
        }
    }
}
