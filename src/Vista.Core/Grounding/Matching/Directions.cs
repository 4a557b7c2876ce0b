using System.Buffers;
using System.Numerics;
using System.Numerics.Tensors;
using System.Runtime.InteropServices;

namespace Vista.Grounding;

/// <summary>
/// A few vectors at length 1, in rented memory. They are stored dimension by dimension, so that one pass over
/// another vector gives its cosine with as many of them as a SIMD register has lanes.
/// </summary>
internal readonly struct Directions : IDisposable
{
    private readonly float[] _buffer;
    private readonly int _stride;

    /// <param name="count">How many vectors there are.</param>
    /// <param name="stride">The length of each, a multiple of four.</param>
    public Directions(int count, int stride)
    {
        (Lanes, _stride) = ((count + Width - 1) / Width * Width, stride);
        _buffer = ArrayPool<float>.Shared.Rent(Lanes * stride);
        _buffer.AsSpan(0, Lanes * stride).Clear();
    }

    /// <summary>Gets the count, rounded up to whole registers.</summary>
    public int Lanes { get; }

    private static int Width => Vector<float>.Count;

    public void Set(int index, ReadOnlySpan<float> vector)
    {
        var scale = InverseLength(vector);
        for (var i = 0; i < _stride; i++)
        {
            _buffer[(((index / Width * _stride) + i) * Width) + (index % Width)] = vector[i] * scale;
        }
    }

    /// <summary>
    /// Writes <see cref="Lanes"/> cosines, keeps the highest so far of each, and tells whether any is above <paramref name="least"/>.
    /// </summary>
    public bool Compare(ReadOnlySpan<float> vector, Span<float> cosines, Span<float> highest, float least)
    {
        var (scale, found) = (InverseLength(vector), false);
        for (var lane = 0; lane < Lanes; lane += Width)
        {
            var block = MemoryMarshal.Cast<float, Vector<float>>(_buffer.AsSpan(lane * _stride, Width * _stride));
            Vector<float> a = default, b = default, c = default, d = default;
            for (var i = 0; i < vector.Length; i += 4)
            {
                var rows = block.Slice(i, 4);
                var values = vector.Slice(i, 4);
                a += rows[0] * values[0];
                b += rows[1] * values[1];
                c += rows[2] * values[2];
                d += rows[3] * values[3];
            }

            var result = (a + b + c + d) * scale;
            result.CopyTo(cosines[lane..]);
            Vector.MaxNative(result, new Vector<float>(highest[lane..])).CopyTo(highest[lane..]);
            found |= Vector.GreaterThanAny(result, new Vector<float>(least));
        }

        return found;
    }

    public void Dispose() => ArrayPool<float>.Shared.Return(_buffer);

    private static float InverseLength(ReadOnlySpan<float> vector) => TensorPrimitives.Norm(vector) is > 0 and var norm ? 1 / norm : 0;
}
