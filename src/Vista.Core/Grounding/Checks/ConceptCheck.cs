namespace Vista.Grounding;

/// <summary>Finds clauses that have next to nothing in common with the source. One new word is a paraphrase, and no finding.</summary>
internal static class ConceptCheck
{
    private const int MinNewWords = 3;
    private const double MinNewShare = 0.7;
    private const float MinMatch = 0.2f;

    public static List<Finding> Run(Comparison comparison)
    {
        List<Finding> findings = [];
        foreach (var (start, end) in comparison.Answer.Sentences)
        {
            var whole = Judge(comparison, start, end);
            findings.AddRange(whole is { } finding ? [finding] : []);
            for (var clause = start; whole is null && clause < end; clause = comparison.Answer.ClauseEnd(clause))
            {
                findings.AddRange(Judge(comparison, clause, comparison.Answer.ClauseEnd(clause)) is { } part ? [part] : []);
            }
        }

        return findings;
    }

    private static Finding? Judge(Comparison comparison, int start, int end)
    {
        var words = comparison.Answer.Words;
        var (content, unknown, first, last, novelty) = (0, 0, end, start, 0f);
        for (var i = start; i < end; i++)
        {
            if (words[i].IsContent && !words[i].Is(WordTraits.Label))
            {
                ref readonly var concept = ref comparison.Concepts[words[i].Concept];
                (content, novelty) = (content + 1, novelty + 1 - Math.Max(concept.Match, concept.Cosine));
                unknown += concept is { Match: < MinMatch, IsGiven: false } ? 1 : 0;
                (first, last) = (Math.Min(first, i), i);
            }
        }

        return unknown >= MinNewWords && unknown >= content * MinNewShare
            ? new Finding(UnsupportedReason.Concept, first, last) { Check = Check.Concept, Strength = novelty / content }
            : null;
    }
}
