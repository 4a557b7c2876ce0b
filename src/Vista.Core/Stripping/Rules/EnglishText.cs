namespace Vista.Stripping;

/// <summary>Keeps the words of every sentence that is not plainly English: "a", "an" and "also" are words of other languages too.</summary>
internal static class EnglishText
{
    public const string RuleName = "not-english";

    public static bool IsForeign(in Token word) => LanguageTally.IsForeign(word.Lexeme, word.Is(Break.StartsSentence));

    public static LanguageTally Tally(ReadOnlySpan<Token> words)
    {
        var tally = default(LanguageTally);
        foreach (ref readonly var word in words)
        {
            tally.Add(word.Lexeme!, word.Is(Break.StartsSentence), isSmall: (word.Length <= 2) | word.IsListed);
        }

        return tally;
    }

    /// <summary>What follows a colon is judged by itself, since an English instruction often introduces other text with one.</summary>
    public static void KeepOtherLanguages(Span<Token> sentence, bool inEnglishParagraph)
    {
        for (int start = 0, end; start < sentence.Length; start = end)
        {
            end = Draft.EndOf(sentence, start, Break.AfterColon);
            if (!Tally(sentence[start..end]).IsPlainlyNative(inEnglishParagraph))
            {
                foreach (ref var word in sentence[start..end])
                {
                    word.KeptBy ??= RuleName;
                }
            }
        }
    }
}
