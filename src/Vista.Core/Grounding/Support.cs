namespace Vista.Grounding;

/// <summary>Measures how much of the answer the source backs.</summary>
internal static class Support
{
    /// <summary>Gives the share of the answer's content words that the source has. An answer that claims nothing has 1.</summary>
    public static double OfWords(Comparison comparison)
    {
        var backed = 0.0;
        foreach (ref readonly var concept in comparison.Concepts)
        {
            backed += concept.InAnswer * (concept.IsGiven ? 1.0 : concept.Match);
        }

        return comparison.AnswerTally.Words == 0 ? 1 : backed / comparison.AnswerTally.Words;
    }

    /// <summary>
    /// Gives what the support of the words is worth: all of it when each sentence is quoted, and less when they are put together anew.
    /// </summary>
    public static double OfWording(Comparison comparison, Tuning tuning)
    {
        var (sentences, quoted) = (0, 0.0);
        foreach (var sentence in comparison.Answer.Sentences)
        {
            if (comparison.SplicingOf(sentence) is { } cost)
            {
                (sentences, quoted) = (sentences + 1, quoted + Math.Exp(-tuning.QuoteDecay * cost));
            }
        }

        return sentences == 0 ? 1 : 1 - (tuning.QuoteShare * (1 - (quoted / sentences)));
    }

    /// <summary>Gives what is left of support after the findings. One wrong word spoils a sentence by more than its share of it.</summary>
    public static double AfterFindings(Comparison comparison, List<Finding> findings, Tuning tuning)
    {
        var words = comparison.Answer.Words;
        var (spoiled, latest) = (0, -1);
        foreach (var finding in findings)
        {
            var sentence = words[finding.First].Sentence;
            (spoiled, latest) = (spoiled + (sentence == latest ? 0 : 1), sentence);
        }

        return spoiled == 0 ? 1 : 1 - (tuning.FindingShare * spoiled / comparison.Answer.Sentences.Count);
    }
}
