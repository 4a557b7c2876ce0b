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
        using var trail = new Trail(comparison);
        var words = comparison.Summary.Words;
        var (sentences, quoted) = (0, 0.0);
        for (int start = 0, end; start < words.Length; start = end)
        {
            end = comparison.Summary.SentenceEnd(start);
            if (trail.CostOf(words[start..end]) is { } cost)
            {
                (sentences, quoted) = (sentences + 1, quoted + Math.Exp(-tuning.QuoteDecay * cost));
            }
        }

        return sentences == 0 ? 1 : 1 - (tuning.QuoteShare * (1 - (quoted / sentences)));
    }

    /// <summary>Gives what is left of support after the findings. One wrong word spoils a sentence by more than its share of it.</summary>
    public static double AfterFindings(Comparison comparison, Tuning tuning)
    {
        var words = comparison.Summary.Words;
        var (spoiled, latest) = (0, -1);
        foreach (var finding in comparison.Findings)
        {
            var sentence = words[finding.First].Sentence;
            (spoiled, latest) = (spoiled + (sentence == latest ? 0 : 1), sentence);
        }

        return spoiled == 0 ? 1 : 1 - (tuning.FindingShare * spoiled / words[^1].Sentence);
    }
}
