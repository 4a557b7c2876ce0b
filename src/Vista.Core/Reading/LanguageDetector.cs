namespace Vista.Reading;

/// <summary>Tells which of Vista's languages a whole text is in.</summary>
internal static class LanguageDetector
{
    private const int SampleWords = 150;
    private const int LongestParticle = 3;

    /// <summary>Reads a text in the first language that it may be in, or gives null.</summary>
    public static Document? Read(IReadOnlyList<Language> languages, Func<Language, Document> read) =>
        languages.Select(read).FirstOrDefault(document => IsInItsLanguage(document.Prose));

    /// <summary>Tells whether a text may be in the language that it was read in. A table or a terse list may be in any.</summary>
    public static bool IsInItsLanguage(Prose prose) => Tally(prose).MayBeNative;

    /// <summary>Tells whether at least a good part of a text is, as on a page that has its news in two languages.</summary>
    public static bool IsPartlyInItsLanguage(Prose prose) => Tally(prose).HasNativePart;

    /// <summary>
    /// Tells whether an answer may be in its source's language. The accented and non-Latin words that it takes from there, such as "café"
    /// or a name in its own script, say nothing of that.
    /// </summary>
    public static bool IsInLanguageOf(Prose source, Prose answer) =>
        IsInItsLanguage(answer) || Tally(answer, NonAsciiWordsOf(source)).MayBeNative;

    private static HashSet<ulong> NonAsciiWordsOf(Prose prose)
    {
        var found = new HashSet<ulong>();
        foreach (ref readonly var word in prose.Words)
        {
            if (word.Lexeme.Is(WordShape.NotAscii) && !word.Lexeme.Is(WordTraits.Compound))
            {
                found.Add(word.Lexeme.Concept);
            }
        }

        return found;
    }

    private static LanguageTally Tally(Prose prose, HashSet<ulong>? borrowed = null)
    {
        var words = prose.Words;
        var tally = default(LanguageTally);
        for (var i = 0; i < words.Length; i += Math.Max(1, words.Length / SampleWords))
        {
            if (!words[i].Is(WordTraits.Key | WordTraits.Code | WordTraits.Aside) && !IsWithinName(prose, i)
                && borrowed?.Contains(words[i].Lexeme.Concept) != true)
            {
                tally.Add(words[i].Lexeme, words[i].Is(WordTraits.Initial),
                    isSmall: words[i].Span.Length <= 2 || words[i].Is(WordTraits.HasDigit));
            }
        }

        return tally;
    }

    /// <summary>The "de la" of "Ana de la Cruz" says nothing of the language around it.</summary>
    private static bool IsWithinName(Prose prose, int word) =>
        IsShort(prose, word) && IsNameNear(prose, word, -1) && IsNameNear(prose, word, 1);

    private static bool IsNameNear(Prose prose, int word, int step) =>
        prose.Has(word + step, WordTraits.Capitalized)
            || (IsShort(prose, word + step) && prose.Has(word + (2 * step), WordTraits.Capitalized));

    private static bool IsShort(Prose prose, int word) =>
        (uint)word < (uint)prose.Words.Length && prose.Words[word].Span.Length <= LongestParticle;
}
