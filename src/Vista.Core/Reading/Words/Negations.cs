namespace Vista.Reading;

/// <summary>Gives each word its <see cref="Polarity"/>.</summary>
internal static class Negations
{
    private const int MaxItemWords = 4;
    private const int MaxItems = 8;

    public static void Mark(Prose prose)
    {
        var words = prose.Words;
        for (int start = 0, end; start < words.Length; start = end)
        {
            end = prose.ClauseEnd(start);
            for (var i = start; i < end; i++)
            {
                if (words[i].Is(WordTraits.Negator | WordTraits.Doubt))
                {
                    var blur = words[i].Is(WordTraits.Negator) ? Polarity.Unclear : Polarity.Doubted;
                    var looksBack = !prose.Has(i, "without") && !prose.Has(i, "non");
                    Blur(words[(looksBack ? start : i)..i], blur);
                    Blur(words[(i + 1)..end], blur);
                    MarkList(prose, end, negate: words[i].Is(WordTraits.Negator) && NegateHead(prose, i, end));
                }
            }

            // "Unless it is not paid" denies nothing.
            if (words[start].Is(WordTraits.StartsClause) && words[start].Is(WordTraits.Doubt))
            {
                foreach (ref var word in words[start..end])
                {
                    word.Polarity = word.Polarity == Polarity.Negated ? Polarity.Unclear : word.Polarity;
                }
            }
        }
    }

    /// <summary>Negates the first word of substance after a negator, and tells whether there is one.</summary>
    private static bool NegateHead(Prose prose, int negator, int end)
    {
        var words = prose.Words;
        for (var i = negator + 1; i < end && !words[i].Is(WordTraits.Numeral | WordTraits.Approximator); i++)
        {
            if (words[i].IsContent && !words[i].Is(WordTraits.Transparent) && !prose.TextOf(i).EndsWith("ally"))
            {
                var isDoubled = words[negator].Is(WordTraits.Negator) && words[negator].Polarity >= Polarity.Unclear;
                words[i].Polarity = isDoubled ? Polarity.Unclear : Polarity.Negated;
                if (words[i].Is(WordTraits.Giving) && i + 2 < end && prose.HasAny(i + 1, "a", "an", "any"))
                {
                    words[i + 2].Polarity = words[i].Polarity;
                }

                return !isDoubled;
            }
        }

        return false;
    }

    /// <summary>Carries a negation along a list: "no fever, chills or cough".</summary>
    private static void MarkList(Prose prose, int start, bool negate)
    {
        var words = prose.Words;
        var from = start;
        for (var item = 0; item < MaxItems && from < words.Length && words[from].Sentence == words[start - 1].Sentence; item++)
        {
            var end = prose.ClauseEnd(from);
            var isLast = prose.Has(from, "or");
            if (!isLast && !IsItem(prose, from, end))
            {
                return;
            }

            Blur(words[from..end], Polarity.Doubted);
            if (isLast && negate)
            {
                for (var i = start; i < end; i = prose.ClauseEnd(i))
                {
                    NegateHead(prose, i - 1, prose.ClauseEnd(i));
                }

                return;
            }

            from = end;
        }
    }

    private static bool IsItem(Prose prose, int start, int end)
    {
        for (var i = start; i < end; i++)
        {
            // A word with an article after it is a verb with its object.
            if (prose.Has(i, WordTraits.Auxiliary)
                || (i > start && prose.Words[i - 1].IsContent && prose.Words[i].Lexeme.Is(WordKind.Article)))
            {
                return false;
            }
        }

        return end - start <= MaxItemWords && !prose.Has(start, "but") && !prose.Before(start).Contains(';');
    }

    private static void Blur(Span<Word> words, Polarity least)
    {
        foreach (ref var word in words)
        {
            word.Polarity = word.Polarity < least && !word.Is(WordTraits.Flag) ? least : word.Polarity;
        }
    }
}
