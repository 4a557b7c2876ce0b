using Vista.Grounding;

namespace Vista.Gaps;

/// <summary>Measures how much of the source the summary has.</summary>
internal static class Coverage
{
    /// <summary>A summary of up to this many content words is not marked down for its length.</summary>
    private const double FreeWords = 8;

    private const int MaxNameWords = 4;

    /// <summary>Gives the share of the source's importance that the summary carries.</summary>
    public static double Of(Comparison comparison, float[] weights, Tuning tuning)
    {
        var words = comparison.Source.Words;
        var concepts = comparison.Concepts;
        double total = 0, carried = 0;
        foreach (var (start, end) in comparison.Source.Sentences)
        {
            double count = 0, matched = 0, weight = 0;
            for (int i = start, length; i < end; i += Math.Max(1, length))
            {
                length = TermLength(words[i..end]);
                foreach (ref readonly var word in words.Slice(i, length))
                {
                    ref readonly var concept = ref concepts[word.Concept];
                    var share = weights[word.Concept] / length;
                    (count, matched) = (count + 1, matched + concept.Match);
                    (total, weight) = (total + share, weight + (share * concept.Match));
                }
            }

            carried += count == 0 ? 0 : weight * (1 - (tuning.SentenceShare * (1 - (matched / count))));
        }

        return Math.Min(1, carried / total);
    }

    /// <summary>
    /// Gives the coverage of what the source repeats and leads with, marked down for a summary that is long or repeats itself.
    /// </summary>
    public static double OfEssentials(Comparison comparison, Tuning tuning)
    {
        double total = 0, carried = 0;
        var source = comparison.Source.Words;
        foreach (ref readonly var concept in comparison.Concepts[..comparison.SourceConcepts])
        {
            // Counted in words, so that line endings and spacing do not move the score.
            var lateness = (double)concept.FirstWord / source.Length;
            var weight = concept.InSource * Math.Sqrt(concept.InSource) * (1 - (tuning.LeadBias * lateness));
            (total, carried) = (total + weight, carried + (weight * concept.Match));
        }

        var (words, distinct) = comparison.AnswerTally;
        return words == 0
            ? 0
            : carried / total * Math.Sqrt((double)distinct / words) * Math.Pow(Math.Min(1, FreeWords / words), tuning.LengthPower);
    }

    /// <summary>Counts the words that weigh as one: those of a name, or one other content word, or else none.</summary>
    private static int TermLength(ReadOnlySpan<Word> words)
    {
        var length = 0;
        while (length < Math.Min(words.Length, MaxNameWords) && words[length].Is(WordTraits.Capitalized) && words[length].IsContent
            && words[length].Clause == words[0].Clause)
        {
            length++;
        }

        return length == 0 && words[0].IsContent ? 1 : length;
    }
}
