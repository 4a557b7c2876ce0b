using System.Runtime.InteropServices;

namespace Vista.Grounding;

/// <summary>Matches words of the answer with their synonyms, derived forms and opposites in the source, by the thesaurus.</summary>
internal static class RelatedWords
{
    /// <summary>The bits of the filter that spares most of the source's links a search among those of the new words.</summary>
    private const int FilterBits = 1 << 15;

    private const int Batch = 64;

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
        var (end, hits) = (Math.Min(comparison.SourceConcepts, Matcher.MaxSourceWords), new List<Tie>());
        for (var first = 0; first < end; first += Batch)
        {
            Filter(comparison, first..Math.Min(end, first + Batch), filter, hits);
        }

        foreach (var (link, known) in hits)
        {
            Relate(concepts, CollectionsMarshal.AsSpan(ties), link, known);
        }

        foreach (var concept in newConcepts)
        {
            Apply(ref concepts[concept], ref concepts[concepts[concept].Relative]);
        }
    }

    /// <summary>Lists the links of some concepts that pass the filter.</summary>
    private static void Filter(Comparison comparison, Range concepts, ReadOnlySpan<ulong> filter, List<Tie> hits)
    {
        for (var known = concepts.Start.Value; known < concepts.End.Value; known++)
        {
            Prefetch.At(in MemoryMarshal.GetReference(comparison.LexemeOf(known).Links), lines: 2);
        }

        for (var known = concepts.Start.Value; known < concepts.End.Value; known++)
        {
            foreach (var link in comparison.Concepts[known].IsCommon ? comparison.LexemeOf(known).Links : [])
            {
                if ((filter[(link.Meaning & (FilterBits - 1)) >> 6] & (1UL << link.Meaning)) != 0)
                {
                    hits.Add(new Tie(link, known));
                }
            }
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

    /// <summary>A link of a concept.</summary>
    private readonly record struct Tie(Link Link, int Concept);
}
