using System.Buffers;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Vista.Vectors;

namespace Vista.Compression;

/// <summary>
/// Finds how near each sentence comes to each word of the question, by the built-in vectors, on which the model was fitted.
/// </summary>
/// <remarks>Each lane holds a word of the question and is summed by itself, so the result is the same at every SIMD width.</remarks>
internal static class Likeness
{
    private const int Lanes = 8, Batch = 32, Samples = 200;

    /// <summary>Words that have nothing to do with each other come about this near.</summary>
    private const float Unrelated = 0.3f;

    private static readonly VectorTable Table = VectorTable.BuiltIn;

    /// <summary>The length of each vector, or 0 until it is needed. A race only costs working one out again.</summary>
    private static readonly float[] Lengths = new float[Table.Count];

    /// <summary>Gets the length that a word is taken to have when the table lacks it: that of the table's longer vectors.</summary>
    public static float RareLength { get; } =
        Enumerable.Range(0, Samples).Select(i => Length(i * (Table.Count / Samples))).Order().ElementAt(Samples * 3 / 4);

    /// <summary>Gives the length of a word's vector, which grows with its rarity, or 0 when the table lacks it.</summary>
    public static float LengthOf(int row) => row < 0 ? 0 : Lengths[row] > 0 ? Lengths[row] : Lengths[row] = Length(row);

    /// <summary>Adds how near they come to the matches of the sentences and the pieces.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Measure(Context context, ReadOnlySpan<float> weights, SentenceMatch[] sentences, PieceMatch[] pieces)
    {
        var cosines = ArrayPool<Vector256<float>>.Shared.Rent(context.Terms.All.Length);
        for (var first = 0; first < context.AskedCount; first += Lanes)
        {
            var lanes = weights.Slice(first, Math.Min(Lanes, context.AskedCount - first));
            Compare(context.Terms.All, first, lanes.Length, cosines);
            foreach (var (index, piece) in context.Pieces.Index())
            {
                var (inPiece, pieceSum) = Gather(piece.Title, cosines);
                var count = piece.Title.Length;
                pieces[index].TitleNear += Nearness(inPiece, lanes);
                pieces[index].TitleTopic += Portable.Share(Weigh(pieceSum, lanes), count);
                for (var i = piece.First; i < piece.End; i++)
                {
                    var words = context.WordsOf(i);
                    var (best, sum) = Gather(words, cosines);
                    sentences[i].Near += Nearness(best, lanes);
                    sentences[i].NearInOtherWords += Nearness(best & Vector256.LessThan(best, Vector256<float>.One), lanes);
                    sentences[i].Topic += Portable.Share(Weigh(sum, lanes), words.Length);
                    (inPiece, pieceSum, count) = (Vector256.MaxNative(inPiece, best), pieceSum + sum, count + words.Length);
                }

                pieces[index].Near += Nearness(inPiece, lanes);
                pieces[index].Topic += Portable.Share(Weigh(pieceSum, lanes), count);
            }
        }

        ArrayPool<Vector256<float>>.Shared.Return(cosines);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static (Vector256<float> Best, Vector256<float> Sum) Gather(ReadOnlySpan<int> terms, Vector256<float>[] cosines)
    {
        var (best, sum) = (Vector256.Create(Unrelated), Vector256<float>.Zero);
        foreach (var term in terms)
        {
            (best, sum) = (Vector256.MaxNative(best, cosines[term]), sum + cosines[term]);
        }

        return (best, sum);
    }

    private static float Nearness(Vector256<float> best, ReadOnlySpan<float> weights) =>
        Weigh(Vector256.MaxNative(best, Vector256.Create(Unrelated)) - Vector256.Create(Unrelated), weights) / (1 - Unrelated);

    private static float Weigh(Vector256<float> values, ReadOnlySpan<float> weights)
    {
        var sum = 0f;
        for (var lane = 0; lane < weights.Length; lane++)
        {
            sum += weights[lane] * values[lane];
        }

        return sum;
    }

    /// <summary>Writes the cosines of every term with some of the question's.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Compare(ReadOnlySpan<Term> terms, int first, int count, Span<Vector256<float>> cosines)
    {
        var stride = Table.Stride;
        Span<Vector256<float>> asked = stackalloc Vector256<float>[stride];
        Span<float> vectors = stackalloc float[Batch * stride];
        Span<int> rows = stackalloc int[Batch];
        for (var lane = 0; lane < count; lane++)
        {
            if (terms[first + lane].Row is >= 0 and var row && LengthOf(row) is > 0 and var length)
            {
                Table.CopyRows([row], vectors);
                for (var d = 0; d < stride; d++)
                {
                    asked[d] = asked[d].WithElement(lane, vectors[d] / length);
                }
            }
        }

        for (var start = 0; start < terms.Length; start += Batch)
        {
            var batch = terms[start..Math.Min(terms.Length, start + Batch)];
            for (var i = 0; i < batch.Length; i++)
            {
                rows[i] = Math.Max(0, batch[i].Row);
            }

            Table.PrefetchRows(rows[..batch.Length]);
            Table.CopyRows(rows[..batch.Length], vectors);
            for (var i = 0; i < batch.Length; i++)
            {
                var length = LengthOf(batch[i].Row);
                cosines[start + i] = length > 0 ? Dot(asked, vectors.Slice(i * stride, stride)) / length : default;
            }
        }

        for (var lane = 0; lane < count; lane++)
        {
            cosines[first + lane] = cosines[first + lane].WithElement(lane, 1f);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector256<float> Dot(ReadOnlySpan<Vector256<float>> asked, ReadOnlySpan<float> vector)
    {
        Vector256<float> a = default, b = default, c = default, d = default;
        for (; asked.Length >= 4 && vector.Length >= 4; asked = asked[4..], vector = vector[4..])
        {
            a += asked[0] * vector[0];
            b += asked[1] * vector[1];
            c += asked[2] * vector[2];
            d += asked[3] * vector[3];
        }

        return a + b + (c + d);
    }

    private static float Length(int row)
    {
        var sum = 0f;
        foreach (var value in Table.Row(row))
        {
            sum += value * value;
        }

        return MathF.Sqrt(sum);
    }
}
