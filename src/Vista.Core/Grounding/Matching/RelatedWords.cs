using System.Runtime.InteropServices;

namespace Vista.Grounding;

/// <summary>Matches words of the answer with their synonyms, derived forms and opposites in the source, by the thesaurus.</summary>
internal static class RelatedWords
{
    /// <summary>The bits of the filter that spares most of the source's links a search among those of the new words.</summary>
    private const int FilterBits = 1 << 15;

    public static void Match(Comparison comparison, ReadOnlySpan<int> newConcepts)
    {
        Span<ulong> filter = stackalloc ulong[FilterBits / 64];
        List<Tie> ties = [];
        foreach (var concept in newConcepts)
        {
            foreach (var link in comparison.LexemeOf(concept).Links)
            {
                filter[link.Meaning % FilterBits / 64] |= 1UL << link.Meaning;
                ties.Add(new Tie(link, concept));
            }
        }

        var concepts = comparison.Concepts;
        for (var known = 0; known < Math.Min(comparison.SourceConcepts, Matcher.MaxSourceWords); known++)
        {
            foreach (var link in concepts[known].IsCommon ? comparison.LexemeOf(known).Links : [])
            {
                if ((filter[link.Meaning % FilterBits / 64] & (1UL << link.Meaning)) != 0)
                {
                    Relate(concepts, CollectionsMarshal.AsSpan(ties), link, known);
                }
            }
        }

        foreach (var concept in newConcepts)
        {
            Apply(ref concepts[concept], ref concepts[concepts[concept].Relative]);
        }
    }

    private static void Relate(Span<Concept> concepts, ReadOnlySpan<Tie> ties, Link link, int known)
    {
        foreach (var (own, concept) in ties)
        {
            if (own.Meaning == link.Meaning && Thesaurus.Relate(own.Kind, link.Kind) is var relation
                && relation > concepts[concept].Relation)
            {
                (concepts[concept].Relation, concepts[concept].Relative) = (relation, known);
            }
        }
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
            inAnswer.Match = Math.Max(inAnswer.Match, Matcher.RelatedMatch);
            inSource.Match = Math.Max(inSource.Match, Matcher.RelatedMatch);
        }
    }

    /// <summary>A link of a new concept.</summary>
    private readonly record struct Tie(Link Link, int Concept);
}
