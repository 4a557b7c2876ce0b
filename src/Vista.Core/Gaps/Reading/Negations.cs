namespace Vista.Gaps;

/// <summary>Gives each word its <see cref="Polarity"/>.</summary>
internal static class Negations
{
    private const int MaxItemWords = 4;
    private const int MaxItems = 8;

    public static void Mark(Passage passage)
    {
        var words = passage.Words;
        for (int start = 0, end; start < words.Length; start = end)
        {
            end = passage.ClauseEnd(start);
            for (var i = start; i < end; i++)
            {
                if (words[i].Is(WordTraits.Negator | WordTraits.Doubt))
                {
                    var blur = words[i].Is(WordTraits.Negator) ? Polarity.Unclear : Polarity.Doubted;
                    var looksBack = !passage.Has(i, "without") && !passage.Has(i, "non");
                    Blur(words[(looksBack ? start : i)..i], blur);
                    Blur(words[(i + 1)..end], blur);
                    MarkList(passage, end, negate: words[i].Is(WordTraits.Negator) && NegateHead(passage, i, end));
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
    private static bool NegateHead(Passage passage, int negator, int end)
    {
        var words = passage.Words;
        for (var i = negator + 1; i < end && !words[i].Is(WordTraits.Numeral | WordTraits.Approximator); i++)
        {
            if (words[i].IsContent && !words[i].Is(WordTraits.Transparent) && !passage.TextOf(i).EndsWith("ally"))
            {
                var isDoubled = words[negator].Is(WordTraits.Negator) && words[negator].Polarity >= Polarity.Unclear;
                words[i].Polarity = isDoubled ? Polarity.Unclear : Polarity.Negated;
                if (words[i].Is(WordTraits.Giving) && i + 2 < end && passage.HasAny(i + 1, "a", "an", "any"))
                {
                    words[i + 2].Polarity = words[i].Polarity;
                }

                return !isDoubled;
            }
        }

        return false;
    }

    /// <summary>Carries a negation along a list: "no fever, chills or cough".</summary>
    private static void MarkList(Passage passage, int start, bool negate)
    {
        var words = passage.Words;
        var from = start;
        for (var item = 0; item < MaxItems && from < words.Length && words[from].Sentence == words[start - 1].Sentence; item++)
        {
            var end = passage.ClauseEnd(from);
            var isLast = passage.Has(from, "or");
            if (!isLast && !IsItem(passage, from, end))
            {
                return;
            }

            Blur(words[from..end], Polarity.Doubted);
            if (isLast && negate)
            {
                for (var i = start; i < end; i = passage.ClauseEnd(i))
                {
                    NegateHead(passage, i - 1, passage.ClauseEnd(i));
                }

                return;
            }

            from = end;
        }
    }

    private static bool IsItem(Passage passage, int start, int end)
    {
        for (var i = start; i < end; i++)
        {
            if (passage.Has(i, WordTraits.Auxiliary))
            {
                return false;
            }
        }

        return end - start <= MaxItemWords && !passage.Has(start, "but") && !passage.Before(start).Contains(';');
    }

    private static void Blur(Span<Word> words, Polarity least)
    {
        foreach (ref var word in words)
        {
            word.Polarity = word.Polarity < least ? least : word.Polarity;
        }
    }
}
