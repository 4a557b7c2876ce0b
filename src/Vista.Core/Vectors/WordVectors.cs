using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Vista.Text;

namespace Vista.Vectors;

/// <summary>
/// The vectors of a run of words, held as row numbers in rented memory. A word made of pieces is put together each time it is read,
/// so memory does not grow with the dimensions. For one thread at a time.
/// </summary>
internal struct WordVectors : IDisposable
{
    private readonly VectorTable _table;

    // A word's row, or the complement of its place in _pieces, which holds a count and then that many rows.
    private PooledList<int> _rows;
    private PooledList<int> _pieces;
    private PooledList<float> _scratch;

    /// <summary>Looks the words up, and writes how each was found to <paramref name="lookups"/>.</summary>
    public WordVectors(WordFinder finder, ReadOnlySpan<char> text, ReadOnlySpan<TextSpan> words, Span<WordLookup> lookups)
    {
        _table = finder.Table;
        _scratch.Append(_table.Stride);
        var rows = _rows.Append(words.Length);
        lookups.Fill(WordLookup.Word);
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
            var place = _pieces.Count;
            _pieces.Add(0);
            lookups[i] = finder.Find(text.Slice(words[i].Start, words[i].Length), ref _pieces);
            var count = _pieces.Items[place] = _pieces.Count - place - 1;
            rows[i] = count == 1 ? _pieces.Items[place + 1] : ~place;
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

    private readonly Span<float> Compose(int place)
    {
        var pieces = _pieces.Items.Slice(place + 1, _pieces.Items[place]);
        var sum = MemoryMarshal.Cast<float, Vector<float>>(_scratch.Items);
        sum.Clear();

        // Unrelated pieces add up to √k times the length of one, so this keeps a long identifier from swamping the text.
        var share = 1 / MathF.Sqrt(pieces.Length);
        foreach (var piece in pieces)
        {
            var vector = MemoryMarshal.Cast<float, Vector<float>>(_table.Row(piece));
            for (var i = 0; i < sum.Length; i++)
            {
                sum[i] += vector[i] * share;
            }
        }

        return _scratch.Items;
    }
}
