using Vista.Text;

namespace Vista.Vectors;

/// <summary>Finds the rows that make up a word's vector, by the preprocessing options.</summary>
internal sealed class WordFinder(VectorTable table, ScoringOptions options)
{
    private readonly SpellingForm _case = options.Lowercase ? SpellingForm.Lowercase : SpellingForm.AsWritten;
    private readonly bool _stem = options.Stem;
    private readonly UnknownWordStrategy _unknownWords = options.UnknownWords;

    public VectorTable Table => table;

    /// <summary>Gets whether a word that the table has in lower case needs no other step.</summary>
    public bool LowercaseWins => _case == SpellingForm.Lowercase && !_stem;

    /// <summary>Adds the word's row, or the rows of its pieces, to <paramref name="rows"/>.</summary>
    public WordLookup Find(ReadOnlySpan<char> word, ref PooledList<int> rows)
    {
        if (FindWhole(word) is >= 0 and var row)
        {
            rows.Add(row);

            // A WordPiece vocabulary lists foreign characters for spelling with, and hardly knows what they mean.
            return table.Info.HasWordPieces && word is [>= '\u0370'] ? WordLookup.Character : WordLookup.Word;
        }

        return _unknownWords == UnknownWordStrategy.Zero
            ? WordLookup.None
            : WordPieces.Split(table, word[..Math.Min(word.Length, Spelling.MaxChars)], _case, _unknownWords, ref rows);
    }

    private int FindWhole(ReadOnlySpan<char> word)
    {
        var row = _stem && word.Length <= Spelling.MaxChars ? FindStem(word) : -1;
        row = row >= 0 ? row : table.Find(word, _case);
        row = row >= 0 || _case == SpellingForm.AsWritten ? row : table.Find(word, SpellingForm.AsWritten);
        return row >= 0 || System.Text.Ascii.IsValid(word) ? row : table.Find(word, _case | SpellingForm.Plain);
    }

    private int FindStem(ReadOnlySpan<char> word)
    {
        Span<char> stem = stackalloc char[Spelling.MaxChars];
        word.ToLowerInvariant(stem);
        var length = Stemmer.Stem(stem[..word.Length]);
        if (length == word.Length)
        {
            return -1;
        }

        var row = table.Find(stem[..length], SpellingForm.AsWritten);
        stem[length] = 'e';
        return row >= 0 ? row : table.Find(stem[..(length + 1)], SpellingForm.AsWritten);
    }
}
