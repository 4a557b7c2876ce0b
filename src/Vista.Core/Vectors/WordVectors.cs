using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using Vista.Text;

namespace Vista.Vectors;

/// <summary>
/// The vectors of a run of words, held as row numbers in rented memory. A word made of pieces is put together each time it is read,
/// so memory does not grow with the dimensions. For one thread at a time.
/// </summary>
internal struct WordVectors : IDisposable
{
    private const int PiecesHeader = 2;

    private readonly VectorTable _table;

    // A word's row, or the complement of its place in _pieces, which holds a count, the bits of a scale, and then the rows.
    private PooledList<int> _rows;
    private PooledList<int> _pieces;
    private PooledList<float> _scratch;

    /// <summary>Looks the words up, and corrects <paramref name="lookups"/>, which comes filled with <see cref="WordLookup.Word"/>.</summary>
    public WordVectors(WordFinder finder, ReadOnlySpan<char> text, ReadOnlySpan<TextSpan> words, Span<WordLookup> lookups)
    {
        _table = finder.Table;
        _scratch.Append(_table.Stride);
        var rows = _rows.Append(words.Length);
        if (finder.LowercaseWins)
        {
            FindPlainWords(_table.Index, text, words, rows);
        }
        else
        {
            rows.Fill(-1);
        }

        // A second pass, so that the first has no branch to wait on and its cache misses overlap.
        for (var i = 0; rows[i..].IndexOf(-1) is >= 0 and var skipped; i++)
        {
            i += skipped;
            rows[i] = Resolve(finder, text.Slice(words[i].Start, words[i].Length), out lookups[i]);
        }
    }

    public readonly int Count => _rows.Count;

    /// <summary>Gives a word's vector, which may be overwritten when the next is read.</summary>
    public readonly ReadOnlySpan<float> this[int index]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => _rows.Items[index] is var row && row >= 0 ? _table.Row(row) : Compose(~row);
    }

    public void Dispose()
    {
        _rows.Dispose();
        _pieces.Dispose();
        _scratch.Dispose();
    }

    private static void FindPlainWords(WordIndex index, ReadOnlySpan<char> text, ReadOnlySpan<TextSpan> words, Span<int> rows)
    {
        for (var i = 0; i < words.Length; i++)
        {
            rows[i] = WordHash.TryOfLowercase(text[words[i].Start..], words[i].Length, out var hash) ? index.Find(hash) : -1;
        }
    }

    // Four lanes whatever the CPU has, so that the order of summation is fixed.
    private static float SquaredLength(ReadOnlySpan<float> vector)
    {
        var lanes = MemoryMarshal.Cast<float, Vector128<float>>(vector);
        var sum = Vector128<float>.Zero;
        for (var i = 0; i < lanes.Length; i += 4)
        {
            sum += (lanes[i] * lanes[i]) + (lanes[i + 1] * lanes[i + 1]) + ((lanes[i + 2] * lanes[i + 2]) + (lanes[i + 3] * lanes[i + 3]));
        }

        return sum[0] + sum[1] + sum[2] + sum[3];
    }

    private int Resolve(WordFinder finder, ReadOnlySpan<char> word, out WordLookup lookup)
    {
        var place = _pieces.Count;
        _pieces.Append(PiecesHeader);
        lookup = finder.Find(word, ref _pieces);
        var pieces = _pieces.Items[(place + PiecesHeader)..];
        if (pieces is [var only])
        {
            return only;
        }

        // A word is as long as its longest piece: an identifier cannot swamp the text, nor an ending dilute its word.
        var longest = 0f;
        foreach (var piece in pieces)
        {
            longest = Math.Max(longest, SquaredLength(_table.Row(piece)));
        }

        var scale = MathF.Sqrt(longest / SquaredLength(Sum(pieces, scale: 1)));
        _pieces.Items[place] = pieces.Length;
        _pieces.Items[place + 1] = BitConverter.SingleToInt32Bits(float.IsFinite(scale) ? scale : 0);
        return ~place;
    }

    private readonly Span<float> Compose(int place)
    {
        var entry = _pieces.Items[place..];
        return Sum(entry.Slice(PiecesHeader, entry[0]), BitConverter.Int32BitsToSingle(entry[1]));
    }

    private readonly Span<float> Sum(ReadOnlySpan<int> pieces, float scale)
    {
        var sum = MemoryMarshal.Cast<float, Vector<float>>(_scratch.Items);
        sum.Clear();
        foreach (var piece in pieces)
        {
            var vector = MemoryMarshal.Cast<float, Vector<float>>(_table.Row(piece));
            for (var i = 0; i < sum.Length; i++)
            {
                sum[i] += vector[i] * scale;
            }
        }

        return _scratch.Items;
    }
}
