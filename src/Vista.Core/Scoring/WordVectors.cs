using System.Numerics;
using System.Runtime.CompilerServices;
using Vista.Vectors;

namespace Vista.Scoring;

/// <summary>
/// The vectors of a run of words, in rented memory. A word that the table has gets one entry however often it comes,
/// which halves the arithmetic on a page of prose. For one thread.
/// </summary>
internal readonly struct WordVectors : IDisposable
{
    /// <summary>How many entries are read at a time: few enough to stay in the nearest cache, and a whole number of SIMD vectors.</summary>
    public const int BlockLength = 32;

    private const int Unknown = -1;

    private readonly VectorTable _table;
    private readonly int _known;
    private readonly RentedArray<int> _entryOfWord;
    private readonly RentedArray<double> _counts;

    // The first entries are rows of the table, and the others were composed.
    private readonly RentedArray<int> _rows;
    private readonly RentedArray<float> _composed;
    private readonly RentedArray<float> _block;

    /// <summary>Looks the words up, and writes how each was found to <paramref name="lookups"/>.</summary>
    public WordVectors(WordFinder finder, ReadOnlySpan<char> text, ReadOnlySpan<TextSpan> words, Span<WordLookup> lookups)
    {
        _table = finder.Table;
        (_block, _entryOfWord, _rows) = (new(BlockLength * _table.Stride), new(words.Length), new(words.Length + 1));
        var entries = _entryOfWord.Items;
        if (finder.LowercaseWins)
        {
            FindPlainWords(_table.Index, text, words, rows: entries);
        }
        else
        {
            entries.Fill(Unknown);
        }

        var unknown = entries.Count(Unknown);
        using var others = new RentedArray<OtherWord>(unknown);
        for (int i = 0, next = 0; next < unknown; i++, next++)
        {
            i += entries[i..].IndexOf(Unknown);
            others.Items[next] = new OtherWord(i, finder.Announce(text[words[i].Start..], words[i].Length));
        }

        _known = MergeRepeats(entries, _rows.Items);
        foreach (var other in others.Items)
        {
            finder.PrefetchPieces(other.Key);
        }

        _table.PrefetchRows(_rows.Items[.._known]);

        lookups.Clear();
        (_composed, _counts) = (new(unknown * _table.Stride), new(_known + unknown));
        for (var next = 0; next < unknown; next++)
        {
            var (i, key) = others.Items[next];
            var vector = _composed.Items.Slice(next * _table.Stride, _table.Stride);
            (lookups[i], entries[i]) = (finder.Embed(text.Slice(words[i].Start, words[i].Length), key, vector), _known + next);
        }

        Tally(entries, _counts.Items);
    }

    public ReadOnlySpan<int> EntryOfWord => _entryOfWord.Items;

    /// <summary>Gets how many words each entry stands for.</summary>
    public ReadOnlySpan<double> Counts => _counts.Items;

    /// <summary>
    /// Gives the vectors of the block of entries from <paramref name="first"/> on, one after another, until the next call.
    /// </summary>
    public ReadOnlySpan<float> ReadBlock(int first)
    {
        var stride = _table.Stride;
        var block = _block.Items[..(Math.Min(BlockLength, Counts.Length - first) * stride)];
        var rows = _rows.Items[Math.Min(first, _known)..Math.Min(first + BlockLength, _known)];
        _table.CopyRows(rows, block);

        var rest = block[(rows.Length * stride)..];
        _composed.Items.Slice(Math.Max(first - _known, 0) * stride, rest.Length).CopyTo(rest);
        return block;
    }

    public void Dispose()
    {
        _entryOfWord.Dispose();
        _counts.Dispose();
        _rows.Dispose();
        _composed.Dispose();
        _block.Dispose();
    }

    [SkipLocalsInit]
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void FindPlainWords(WordIndex index, ReadOnlySpan<char> text, ReadOnlySpan<TextSpan> words, Span<int> rows)
    {
        Span<ulong> buffer = stackalloc ulong[256];
        for (var first = 0; first < words.Length; first += buffer.Length)
        {
            var hashes = buffer[..Math.Min(buffer.Length, words.Length - first)];
            var batch = words.Slice(first, hashes.Length);
            for (var i = 0; i < hashes.Length; i++)
            {
                index.Prefetch(hashes[i] = WordHash.OfLowercase(text[batch[i].Start..], batch[i].Length));
            }

            index.FindAll(hashes, rows.Slice(first, hashes.Length));
        }
    }

    /// <summary>
    /// Replaces each row in <paramref name="words"/> by its place in <paramref name="rows"/>, and gives the number of those.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static int MergeRepeats(Span<int> words, Span<int> rows)
    {
        // Remembers where each row was last seen. Two rows that share a slot cost an entry more, and change no result.
        Span<ushort> places = stackalloc ushort[(int)Math.Min(BitOperations.RoundUpToPowerOf2((uint)(4 * words.Length) + 1), 8192)];
        var count = 0;
        rows[0] = Unknown;
        foreach (ref var word in words)
        {
            if (word != Unknown)
            {
                // Whether a word is new is a coin toss to the CPU, so it is arithmetic and no branch.
                ref var place = ref places[word & (places.Length - 1)];
                var isNew = rows[place] != word ? 1 : 0;
                rows[count] = word;
                word = place = (ushort)(place + (isNew * (count - place)));
                count += isNew;
            }
        }

        return count;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Tally(ReadOnlySpan<int> entries, Span<double> counts)
    {
        counts.Clear();
        foreach (var entry in entries)
        {
            counts[entry]++;
        }
    }

    /// <summary>A word that takes more than one lookup: its index, and its key for <see cref="WordFinder"/>.</summary>
    private readonly record struct OtherWord(int Index, ulong Key);
}
