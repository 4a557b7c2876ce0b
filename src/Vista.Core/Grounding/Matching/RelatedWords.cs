namespace Vista.Grounding;

/// <summary>Matches words of the answer with their synonyms, derived forms and opposites in the source, by the thesaurus.</summary>
internal static class RelatedWords
{
    /// <summary>The bits of the filter that spares most of the source's words a comparison with each new one.</summary>
    private const int FilterBits = 1 << 13;

    public static void Match(Comparison comparison, ReadOnlySpan<int> newConcepts)
    {
        Span<ulong> filter = stackalloc ulong[FilterBits / 64];
        foreach (var concept in newConcepts)
        {
            foreach (var link in comparison.LexemeOf(concept).Links)
            {
                filter[link.Meaning % FilterBits / 64] |= 1UL << link.Meaning;
            }
        }

        var concepts = comparison.Concepts;
        for (var known = 0; known < Math.Min(comparison.SourceConcepts, Matcher.MaxSourceWords); known++)
        {
            var links = concepts[known].IsCommon ? comparison.LexemeOf(known).Links : [];
            if (!MayShare(links, filter))
            {
                continue;
            }

            foreach (var concept in newConcepts)
            {
                if (Thesaurus.Relate(comparison.LexemeOf(concept).Links, links) is var relation && relation > concepts[concept].Relation)
                {
                    (concepts[concept].Relation, concepts[concept].Relative) = (relation, known);
                }
            }
        }

        foreach (var concept in newConcepts)
        {
            Apply(ref concepts[concept], ref concepts[concepts[concept].Relative]);
        }
    }

    private static bool MayShare(ReadOnlySpan<Link> links, ReadOnlySpan<ulong> filter)
    {
        foreach (var link in links)
        {
            if ((filter[link.Meaning % FilterBits / 64] & (1UL << link.Meaning)) != 0)
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>The listed senses are surer than the thesaurus, so a word that has one keeps it for the check of its polarity.</summary>
    private static void Apply(ref Concept inAnswer, ref Concept inSource)
    {
        if (inAnswer.Relation < Relation.Opposite || inAnswer.Sense.Opposes(inSource.Sense))
        {
            return;
        }

        if (inAnswer.Sense.IsNone && inAnswer.Match < Matcher.SynonymMatch)
        {
            (inAnswer.Counterpart, inAnswer.IsInverted) = (inAnswer.Relative, inAnswer.Relation == Relation.Opposite);
        }

        if (inAnswer.Relation != Relation.Opposite)
        {
            (inAnswer.Match, inSource.Match) = (Math.Max(inAnswer.Match, Matcher.RelatedMatch), Math.Max(inSource.Match, Matcher.RelatedMatch));
        }
    }
}
