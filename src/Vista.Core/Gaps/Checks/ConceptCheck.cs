namespace Vista.Gaps;

/// <summary>Finds clauses that have next to nothing in common with the source. One new word is a paraphrase, and no finding.</summary>
internal static class ConceptCheck
{
    private const int MinNewWords = 3;
    private const double MinNewShare = 0.7;
    private const float MinMatch = 0.2f;

    public static void Run(Comparison comparison)
    {
        var words = comparison.Summary.Words;
        for (int start = 0, end; start < words.Length; start = end)
        {
            end = comparison.Summary.SentenceEnd(start);
            if (!Judge(comparison, start, end))
            {
                for (var clause = start; clause < end; clause = comparison.Summary.ClauseEnd(clause))
                {
                    Judge(comparison, clause, comparison.Summary.ClauseEnd(clause));
                }
            }
        }
    }

    private static bool Judge(Comparison comparison, int start, int end)
    {
        var words = comparison.Summary.Words;
        var (content, unknown, first, last) = (0, 0, end, start);
        for (var i = start; i < end; i++)
        {
            if (words[i].IsContent && !words[i].Is(WordTraits.Label))
            {
                content++;
                unknown += comparison.Concepts[words[i].Concept].Match < MinMatch ? 1 : 0;
                (first, last) = (Math.Min(first, i), i);
            }
        }

        var isMadeUp = unknown >= MinNewWords && unknown >= content * MinNewShare;
        if (isMadeUp)
        {
            comparison.Findings.Add(new Finding(UnsupportedReason.Concept, first, last));
        }

        return isMadeUp;
    }
}
