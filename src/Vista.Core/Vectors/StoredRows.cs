using System.Buffers.Binary;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace Vista.Vectors;

/// <summary>
/// The rows of a vector file, read where they lie. Bytes stay bytes until a word is scored, so more of a table fits the cache.
/// </summary>
internal readonly struct StoredRows(NativeBlock file, VectorFileHeader header)
{
    private readonly int _rowLength = header.RowLength;
    private readonly int _stride = header.Stride;
    private readonly bool _isExact = header.Encoding == VectorEncoding.Float32;

    /// <summary>Starts to fetch rows from memory, to be copied after some other work.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Prefetch(ReadOnlySpan<int> rows)
    {
        foreach (var row in rows)
        {
            file.Prefetch(OffsetOf(row));
        }
    }

    /// <summary>Writes the vectors of <paramref name="rows"/> one after another, each padded with zeros to the stride.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Copy(ReadOnlySpan<int> rows, Span<float> vectors)
    {
        for (var i = 0; i < rows.Length; i++)
        {
            var row = file.Bytes(OffsetOf(rows[i]), _rowLength);
            var vector = vectors.Slice(i * _stride, _stride);
            if (_isExact)
            {
                row.CopyTo(MemoryMarshal.AsBytes(vector));
            }
            else
            {
                Expand(BinaryPrimitives.ReadSingleLittleEndian(row), MemoryMarshal.Cast<byte, sbyte>(row[sizeof(float)..]), vector);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Expand(float scale, ReadOnlySpan<sbyte> values, Span<float> vector)
    {
        if (Avx512F.IsSupported && values.Length == vector.Length)
        {
            // One instruction widens sixteen bytes, where the portable way below takes six. The values are the same.
            var sixteens = MemoryMarshal.Cast<sbyte, Vector128<sbyte>>(values);
            var wide = MemoryMarshal.Cast<float, Vector512<float>>(vector)[..sixteens.Length];
            for (var i = 0; i < wide.Length; i++)
            {
                wide[i] = Vector512.ConvertToSingle(Avx512F.ConvertToVector512Int32(sixteens[i])) * scale;
            }

            return;
        }

        var packed = MemoryMarshal.Cast<sbyte, Vector<sbyte>>(values);
        var floats = MemoryMarshal.Cast<float, Vector<float>>(vector);
        var factor = new Vector<float>(scale);
        for (var i = 0; i < packed.Length; i++)
        {
            Vector.Widen(packed[i], out var low, out var high);
            var four = floats.Slice(4 * i, 4);
            four[0] = Vector.ConvertToSingle(Vector.WidenLower(low)) * factor;
            four[1] = Vector.ConvertToSingle(Vector.WidenUpper(low)) * factor;
            four[2] = Vector.ConvertToSingle(Vector.WidenLower(high)) * factor;
            four[3] = Vector.ConvertToSingle(Vector.WidenUpper(high)) * factor;
        }

        for (var i = packed.Length * Vector<sbyte>.Count; i < vector.Length; i++)
        {
            vector[i] = i < values.Length ? values[i] * scale : 0;
        }
    }

    private long OffsetOf(int row) => VectorFileHeader.Size + ((long)(uint)row * _rowLength);
}
