namespace Vista.Stripping;

/// <summary>Protects the names of buttons, titles and files, which only a capital, bold type or an extension gives away.</summary>
internal static class UnquotedNames
{
    private const int MostWordsOfFileName = 8;
    private const int LongestBold = 200;

    private static readonly WordList NamingNouns = new("naming-nouns");
    private static readonly WordList Verbs = new("interface-verbs");
    private static readonly WordList Extensions = new("file-extensions");

    public static void Mark(string text, Span<Token> words)
    {
        MarkBold(text, new(words));
        for (int start = 0, end; start < words.Length; start = end)
        {
            end = Draft.EndOf(words, start, Break.StartsSentence);
            MarkCapitals(text, words[start..end]);
        }

        for (var i = 1; i < words.Length; i++)
        {
            if (text[words[i].Start - 1] == '.' && text[words[i].Start - 2] != ' ' && Extensions.Has(words[i].Lexeme))
            {
                Keep(words[StartOfFileName(words, i - 1)..i]);
            }
        }
    }

    private static void MarkBold(string text, SpanMarker marker)
    {
        for (var start = text.Find("**", 0); start < text.Length; start = text.Find("**", start + 2))
        {
            var rest = text.AsSpan(start + 2, Math.Min(LongestBold, text.Length - start - 2));
            if (rest.IndexOf("**") is > 0 and var length && !rest[..length].Contains('\n'))
            {
                marker.Cover(start, start += 2 + length, Literals.RuleName);
            }
        }
    }

    /// <summary>"press Add a card". After a comma it is one of a list, which began at the last colon.</summary>
    private static void MarkCapitals(string text, Span<Token> sentence)
    {
        var (namesSomething, listStart) = (false, -1);
        foreach (ref readonly var word in sentence)
        {
            namesSomething |= NamingNouns.Has(word.Lexeme);
        }

        for (var i = 1; i < sentence.Length; i++)
        {
            ref readonly var word = ref sentence[i];
            listStart = word.Is(Break.AfterColon) ? i : listStart;
            if (word.Shape != WordShape.Capitalized || word.Length == 1 || i + 1 == sentence.Length
                || text.AsSpan(sentence[i - 1].End..word.Start) is not (" " or ", " or "; " or " / " or " > " or "/"))
            {
                continue;
            }

            var isListed = word.Is(Break.StartsClause) && listStart >= 0 && sentence[i + 1].Is(WordKind.Grammatical);
            var opensPhrase = Verbs.Has(word.Lexeme) && !sentence[i + 1].Is(WordShape.Capitalized);
            if (!sentence[i + 1].Is(Break.StartsClause) && (namesSomething || isListed || opensPhrase))
            {
                var end = Draft.EndOf(sentence, i, Break.StartsClause);
                Keep(sentence[(isListed ? listStart : i)..end]);
                (i, listStart) = (end - 1, isListed ? end : listStart);
            }
        }
    }

    private static int StartOfFileName(ReadOnlySpan<Token> words, int last)
    {
        var start = last;
        while (last - start < MostWordsOfFileName && !words[start].Is(Break.StartsSentence))
        {
            start--;
        }

        return start;
    }

    private static void Keep(Span<Token> words) => new SpanMarker(words).Cover(0, int.MaxValue, Literals.RuleName);
}
