using Vista.Vectors;

namespace Vista.Stripping;

/// <summary>Keeps the words of every sentence that is not plainly English: "a", "an" and "also" are words of other languages too.</summary>
internal static class EnglishText
{
    public const string RuleName = "not-english";

    public static bool IsForeign(in Word word) =>
        (word.Is(WordKind.Foreign) || word.Is(WordShape.NotAscii))
        && !word.Is(WordKind.Number)
        && (!word.Is(WordShape.Capitalized) || word.Is(WordShape.StartsSentence));

    public static bool IsMostlyForeign(ReadOnlySpan<Word> words) => CountMarkers(words) is var (english, foreign) && foreign > english + 1;

    /// <summary>What follows a colon is judged by itself, since an English instruction often introduces other text with one.</summary>
    public static void KeepOtherLanguages(string text, Span<Word> sentence, bool inEnglishParagraph)
    {
        for (int start = 0, end; start < sentence.Length; start = end)
        {
            end = Passage.EndOf(sentence, start, WordShape.AfterColon);
            if (!IsEnglish(text, sentence[start..end], inEnglishParagraph))
            {
                foreach (ref var word in sentence[start..end])
                {
                    word.KeptBy ??= RuleName;
                }
            }
        }
    }

    private static (int English, int Foreign) CountMarkers(ReadOnlySpan<Word> words)
    {
        int english = 0, foreign = 0;
        foreach (ref readonly var word in words)
        {
            english += word.Is(WordKind.English) ? 1 : 0;
            foreign += IsForeign(word) ? 1 : 0;
        }

        return (english, foreign);
    }

    private static bool IsEnglish(string text, ReadOnlySpan<Word> words, bool inEnglishParagraph)
    {
        var (english, foreign) = CountMarkers(words);

        // One English word in a long sentence may be a borrowed title.
        if (english * 8 >= words.Length || foreign * 2 > english)
        {
            return english > 2 * foreign;
        }

        var (known, unknown) = CountVocabulary(text, words);
        return inEnglishParagraph ? known > unknown : known >= 2 && known >= 3 * unknown;
    }

    // Always the built-in table: one that the user imported may hold any language.
    private static (int Known, int Unknown) CountVocabulary(string text, ReadOnlySpan<Word> words)
    {
        int known = 0, unknown = 0;
        foreach (ref readonly var word in words)
        {
            var mayBeName = word.Is(WordShape.Capitalized) && !word.Is(WordKind.Command);
            if (word.Length > 2 && !word.IsListed && !word.Is(WordKind.Number) && !mayBeName)
            {
                var isKnown = VectorTable.BuiltIn.Find(text.AsSpan(word.Start, word.Length)) >= 0;
                known += isKnown ? 1 : 0;
                unknown += isKnown ? 0 : 1;
            }
        }

        return (known, unknown);
    }
}
