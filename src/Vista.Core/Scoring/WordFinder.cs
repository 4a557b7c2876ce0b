using System.Runtime.CompilerServices;
using System.Text;
using Vista.Vectors;

namespace Vista.Scoring;

/// <summary>Makes a word's vector from the rows of a table, by the preprocessing options.</summary>
internal sealed class WordFinder(VectorTable table, ScoringOptions options)
{
    private readonly SpellingForm _case = options.Lowercase ? SpellingForm.Lowercase : SpellingForm.AsWritten;
    private readonly bool _stem = options.Stem;
    private readonly UnknownWordStrategy _unknownWords = options.UnknownWords;

    /// <summary>Keeps apart the pieces that finders with other options remember.</summary>
    private readonly ulong _settings = ((ulong)options.UnknownWords << 2) | (options.Stem ? 2UL : 0) | (options.Lowercase ? 1UL : 0);

    public VectorTable Table => table;

    /// <summary>Gets whether a word that the table has in lower case needs no other step.</summary>
    public bool LowercaseWins => _case == SpellingForm.Lowercase && !_stem;

    /// <summary>Writes a word's vector, of <see cref="VectorTable.Stride"/> values.</summary>
    public WordLookup Embed(ReadOnlySpan<char> word, Span<float> vector) => Embed(word, Announce(word, word.Length), vector);

    /// <summary>Gives the key of the word that a text starts with, and asks for what is remembered of it.</summary>
    /// <remarks>Many words go through this, then <see cref="PrefetchPieces"/>, so that their waits for memory overlap.</remarks>
    public ulong Announce(ReadOnlySpan<char> text, int length)
    {
        var key = SpellingHash.Of(text, length) ^ _settings;
        table.Pieces.Prefetch(key);
        return key;
    }

    [SkipLocalsInit]
    public void PrefetchPieces(ulong key)
    {
        Span<int> pieces = stackalloc int[PieceCache.MostPieces];
        table.PrefetchRows(pieces[..(table.Pieces.Find(key, pieces)?.Count ?? 0)]);
    }

    /// <summary>Writes the vector of a word that has been announced.</summary>
    [SkipLocalsInit]
    public WordLookup Embed(ReadOnlySpan<char> word, ulong key, Span<float> vector)
    {
        Span<int> pieces = stackalloc int[Spelling.MaxChars];
        if (table.Pieces.Find(key, pieces) is var (known, knownLookup))
        {
            WordPieces.Combine(table, pieces[..known], vector);
            return knownLookup;
        }

        if (FindWhole(word) is >= 0 and var row)
        {
            table.CopyRows([row], vector);

            // A WordPiece vocabulary lists foreign characters for spelling with, and hardly knows what they mean.
            return word is [>= '\u0370'] && table.Info.HasWordPieces ? WordLookup.Character : WordLookup.Word;
        }

        var (count, lookup) = _unknownWords == UnknownWordStrategy.Zero
            ? (0, WordLookup.None)
            : WordPieces.Split(table, word[..Math.Min(word.Length, Spelling.MaxChars)], _case, _unknownWords, pieces);
        table.Pieces.Add(key, pieces[..count], lookup);
        WordPieces.Combine(table, pieces[..count], vector);
        return lookup;
    }

    private int FindWhole(ReadOnlySpan<char> word)
    {
        var row = _stem && word.Length <= Spelling.MaxChars ? FindStem(word) : -1;
        row = row >= 0 ? row : table.Find(word, _case);
        if (row >= 0 || (!table.HasCapitals && Ascii.IsValid(word)))
        {
            return row;
        }

        row = table.Find(word, SpellingForm.AsWritten);
        return row >= 0 ? row : table.Find(word, _case | SpellingForm.Plain);
    }

    private int FindStem(ReadOnlySpan<char> word)
    {
        Span<char> stem = stackalloc char[Spelling.MaxChars];
        word.ToLowerInvariant(stem);
        var length = EnglishStemmer.Stem(stem[..word.Length]);
        if (length == word.Length)
        {
            return -1;
        }

        var row = table.Find(stem[..length], SpellingForm.AsWritten);
        stem[length] = 'e';
        return row >= 0 ? row : table.Find(stem[..(length + 1)], SpellingForm.AsWritten);
    }
}
