namespace Vista.Gaps;

/// <summary>Measures how much of the summary the source backs.</summary>
internal static class Support
{
    private const int RunLength = 3;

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

    /// <summary>Gives what the support of the words is worth: all of it when each sentence is quoted, and less when they are put together anew.</summary>
    public static double OfWording(Comparison comparison, Tuning tuning)
    {
        IndexRuns(comparison);
        var words = comparison.Summary.Words;
        var (sentences, quoted) = (0, 0.0);
        for (int start = 0, end; start < words.Length; start = end)
        {
            end = comparison.Summary.SentenceEnd(start);
            if (end - start >= RunLength && !words[end - 1].Is(WordTraits.Framing))
            {
                (sentences, quoted) = (sentences + 1, quoted + Math.Pow(QuotedShare(comparison, words[start..end]), tuning.QuotePower));
            }
        }

        return sentences == 0 ? 1 : 1 - (tuning.QuoteShare * (1 - (quoted / sentences)));
    }

    /// <summary>Notes where the source has each run of three words that the summary might have too.</summary>
    private static void IndexRuns(Comparison comparison)
    {
        var words = comparison.Source.Words;
        var concepts = comparison.Concepts;
        for (var (i, run) = (0, 0); i < words.Length; i++)
        {
            run = concepts[words[i].Concept].Match == 1 ? run + 1 : 0;
            if (run >= RunLength)
            {
                comparison.Runs.TryAdd(KeyOf(words[(i + 1 - RunLength)..]), i - 1);
            }
        }
    }

    /// <summary>The share of a sentence's runs that are in the source, times the share of its words that are in one sentence there.</summary>
    private static double QuotedShare(Comparison comparison, ReadOnlySpan<Word> sentence)
    {
        var (found, together, examined) = (0, 0, -1);
        for (var i = 0; i + RunLength <= sentence.Length; i++)
        {
            if (comparison.Runs.TryGetValue(KeyOf(sentence[i..]), out var place))
            {
                found++;
                together = comparison.Source.Words[place].Sentence == examined ? together : Math.Max(together, CountShared(comparison, sentence, place));
                examined = comparison.Source.Words[place].Sentence;
            }
        }

        return (double)found / (sentence.Length + 1 - RunLength) * together / sentence.Length;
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

    private static (int, int, int) KeyOf(ReadOnlySpan<Word> run) => (run[0].Concept, run[1].Concept, run[2].Concept);
}
