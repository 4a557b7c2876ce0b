namespace Vista.Gaps;

/// <summary>Measures how much of the summary the source backs.</summary>
internal static class Support
{
    /// <summary>Gives the share of the summary's content words that the source has. A summary that claims nothing has 1.</summary>
    public static double OfWords(Comparison comparison)
    {
        var backed = 0.0;
        foreach (ref readonly var concept in comparison.Concepts)
        {
            backed += concept.InSummary * (double)concept.Match;
        }

        return comparison.SummaryTally.Words == 0 ? 1 : backed / comparison.SummaryTally.Words;
    }

    /// <summary>
    /// Gives what the support of the words is worth: all of it when each sentence is quoted, and less when they are put together anew.
    /// </summary>
    public static double OfWording(Comparison comparison, Tuning tuning)
    {
        IndexPairs(comparison);
        var words = comparison.Summary.Words;
        var (sentences, quoted) = (0, 0.0);
        for (int start = 0, end; start < words.Length; start = end)
        {
            end = comparison.Summary.SentenceEnd(start);
            if (QuotedShare(comparison, words[start..end]) is { } share)
            {
                (sentences, quoted) = (sentences + 1, quoted + Math.Pow(share, tuning.QuotePower));
            }
        }

        return sentences == 0 ? 1 : 1 - (tuning.QuoteShare * (1 - (quoted / sentences)));
    }

    /// <summary>Notes where the source has each pair of successive content words that the summary might have too.</summary>
    private static void IndexPairs(Comparison comparison)
    {
        var words = comparison.Source.Words;
        var concepts = comparison.Concepts;
        for (var (i, previous) = (0, -1); i < words.Length; i++)
        {
            if (words[i].IsContent)
            {
                var concept = concepts[words[i].Concept].InSummary > 0 ? words[i].Concept : -1;
                if (previous >= 0 && concept >= 0)
                {
                    comparison.Pairs.TryAdd((previous, concept), i);
                }

                previous = concept;
            }
        }
    }

    /// <summary>
    /// The share of a sentence's pairs that are in the source, times the share of its words that are in one sentence there.
    /// </summary>
    private static double? QuotedShare(Comparison comparison, ReadOnlySpan<Word> sentence)
    {
        var (pairs, found, together, previous, examined) = (0, 0, 0, -1, -1);
        foreach (ref readonly var word in sentence)
        {
            if (!word.IsContent)
            {
                continue;
            }

            pairs += previous >= 0 ? 1 : 0;
            if (comparison.Pairs.TryGetValue((previous, word.Concept), out var place))
            {
                var other = comparison.Source.Words[place].Sentence;
                together = other == examined ? together : Math.Max(together, CountShared(comparison, sentence, place));
                (found, examined) = (found + 1, other);
            }

            previous = word.Concept;
        }

        return pairs == 0 ? null : (double)found / pairs * together / sentence.Length;
    }

    private static int CountShared(Comparison comparison, ReadOnlySpan<Word> sentence, int place)
    {
        var other = comparison.Source.SentenceOf(place);
        Span<int> concepts = stackalloc int[other.Length];
        for (var i = 0; i < other.Length; i++)
        {
            concepts[i] = other[i].Concept;
        }

        var shared = 0;
        foreach (ref readonly var word in sentence)
        {
            shared += concepts.Contains(word.Concept) ? 1 : 0;
        }

        return shared;
    }
}
