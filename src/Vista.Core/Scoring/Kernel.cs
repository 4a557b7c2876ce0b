using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using Vista.Vectors;

namespace Vista.Scoring;

/// <summary>The two passes over the words' vectors, at one SIMD width.</summary>
internal abstract class Kernel
{
    public static Kernel Widest { get; } = OfWidth(Vector512.IsHardwareAccelerated ? 512 : Vector256.IsHardwareAccelerated ? 256 : 128);

    public static Kernel OfWidth(int bits) => bits switch
    {
        512 => new Of<Lanes512>(),
        256 => new Of<Lanes256>(),
        _ => new Of<Lanes128>(),
    };

    /// <summary>Adds every vector to <paramref name="sum"/>.</summary>
    public abstract void Sum(in WordVectors words, Span<double> sum);

    /// <summary>Writes each word's length along the sum, its squared length, and its dimensional score.</summary>
    public abstract void Project(in WordVectors words, in TextSum sum, Span<float> along, Span<float> squared, Span<float> dimensional);

    private sealed class Of<TLanes> : Kernel
        where TLanes : unmanaged, ILanes<TLanes>
    {
        private const int LaneCount = 16;

        public override void Sum(in WordVectors words, Span<double> sum)
        {
            for (var word = 0; word < words.Count; word++)
            {
                var vector = AsLanes(words[word]);
                for (var i = 0; i < vector.Length; i++)
                {
                    vector[i].AddTo(sum.Slice(i * LaneCount, LaneCount));
                }
            }
        }

        public override void Project(in WordVectors words, in TextSum sum, Span<float> along, Span<float> squared, Span<float> dimensional)
        {
            var direction = AsLanes(sum.Direction);
            var ifPositive = AsLanes(sum.WeightIfPositive);
            var ifNegative = AsLanes(sum.WeightIfNegative);
            for (var word = 0; word < words.Count; word++)
            {
                var vector = AsLanes(words[word]);
                TLanes dot = default, square = default, weighted = default;
                for (var i = 0; i < vector.Length; i++)
                {
                    var values = vector[i];
                    dot += values * direction[i];
                    square += values * values;
                    weighted += TLanes.Max(values * ifPositive[i], values * ifNegative[i]);
                }

                along[word] = Total(dot);
                squared[word] = Total(square);
                dimensional[word] = Total(weighted);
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
