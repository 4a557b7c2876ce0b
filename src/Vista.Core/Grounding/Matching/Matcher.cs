using System.Buffers;
using Vista.Scoring;
using Vista.Vectors;

namespace Vista.Grounding;

/// <summary>Finds what the source says for each word of the answer that it does not have itself.</summary>
internal static class Matcher
{
    /// <summary>The cosine from which two words count as related. It is scaled from there to a match of 1.</summary>
    private const float MinCosine = 0.5f;

    /// <summary>The cosine from which one word is taken to stand for the other.</summary>
    private const float SameCosine = 0.7f;

    public const float SynonymMatch = 0.8f;

    /// <summary>The thesaurus knows more synonyms than the list, and is wrong more often.</summary>
    public const float RelatedMatch = 0.6f;

    /// <summary>Bounds the work on huge texts: words beyond these are matched by stem and by <see cref="Sense"/> alone.</summary>
    private const int MaxNewWords = 512;
    public const int MaxSourceWords = 8192;

    /// <summary>How many vectors of the source are fetched at a time.</summary>
    private const int Block = 32;

    public static void Run(Comparison comparison, Scorer scorer, List<Finding> newNames)
    {
        MatchSynonyms(comparison);
        var concepts = comparison.Concepts;
        Span<int> unmatched = stackalloc int[MaxNewWords];
        var count = 0;
        var names = newNames.SelectMany(name => Enumerable.Range(name.First, name.Last + 1 - name.First))
            .Select(word => comparison.Answer.Words[word].Concept).ToHashSet();
        foreach (ref readonly var word in comparison.Answer.Words)
        {
            // By their vectors, Monday is much like Friday and Oslo like Bergen.
            if (count < MaxNewWords && word.IsContent && !word.Is(WordTraits.Figure) && concepts[word.Concept].Match == 0
                && !names.Contains(word.Concept) && !unmatched[..count].Contains(word.Concept) && !TryInvert(comparison, word.Concept))
            {
                unmatched[count++] = word.Concept;
            }
        }

        if (count > 0)
        {
            RelatedWords.Match(comparison, unmatched[..count]);
            MatchVectors(comparison, scorer, unmatched[..count]);
        }
    }

    private static void MatchSynonyms(Comparison comparison)
    {
        HashSet<Sense> inSource = [], inAnswer = [];
        foreach (ref readonly var concept in comparison.Concepts)
        {
            if (concept is { Sense.IsNone: false, InSource: > 0 })
            {
                inSource.Add(concept.Sense);
            }

            if (concept is { Sense.IsNone: false, InAnswer: > 0 })
            {
                inAnswer.Add(concept.Sense);
            }
        }

        inSource.IntersectWith(inAnswer);
        foreach (ref var concept in comparison.Concepts)
        {
            concept.Match = concept is { Sense.IsNone: false, Match: 0 } && inSource.Contains(concept.Sense) ? SynonymMatch : concept.Match;
        }
    }

    /// <summary>Pairs "unsafe" with "safe", whichever of them the answer has.</summary>
    private static bool TryInvert(Comparison comparison, int index)
    {
        const int Room = 3, MinRoot = 4;
        Span<char> buffer = stackalloc char[Room + ConceptKey.MaxLength];
        var word = ConceptKey.Fold(comparison.SpellingOf(index), buffer[Room..]);
        if (word.Length is < MinRoot or > ConceptKey.MaxLength - Room)
        {
            return false;
        }

        foreach (var prefix in comparison.Answer.Language.WordsOf("negative-prefixes"))
        {
            prefix.CopyTo(buffer[(Room - prefix.Length)..]);
            var hasPrefix = word.StartsWith(prefix) && word.Length >= prefix.Length + MinRoot;
            var other =
                comparison.Find(hasPrefix ? word[prefix.Length..] : buffer[(Room - prefix.Length)..(Room + word.Length)]);
            if (comparison.SourceHas(other) && comparison.Concepts[other].InSource > 0)
            {
                ref var concept = ref comparison.Concepts[index];
                (concept.Counterpart, concept.IsInverted, concept.Match) = (other, true, SynonymMatch);
                comparison.Concepts[other].Match = Math.Max(comparison.Concepts[other].Match, SynonymMatch);
                return true;
            }
        }

        return false;
    }

    private static void MatchVectors(Comparison comparison, Scorer scorer, ReadOnlySpan<int> unmatched)
    {
        var concepts = comparison.Concepts;
        var table = scorer.Table;
        var vectors = ArrayPool<float>.Shared.Rent(Block * table.Stride);
        var embedded = vectors.AsSpan(0, table.Stride);
        using var directions = new Directions(unmatched.Length, table.Stride);
        for (var i = 0; i < unmatched.Length; i++)
        {
            scorer.Embed(comparison.SpellingOf(unmatched[i]), embedded);
            directions.Set(i, embedded);
        }

        Span<float> cosines = stackalloc float[directions.Lanes], highest = stackalloc float[directions.Lanes];
        Span<int> rows = stackalloc int[Block], owners = stackalloc int[Block];
        for (var (next, end) = (0, Math.Min(comparison.SourceConcepts, MaxSourceWords)); next < end;)
        {
            var count = 0;
            for (; next < end && count < Block; next++)
            {
                (rows[count], owners[count]) = (concepts[next].IsCommon ? RowOf(comparison, next, table) : -1, next);
                count += rows[count] >= 0 ? 1 : 0;
            }

            table.PrefetchRows(rows[..count]);
            table.CopyRows(rows[..count], vectors);
            for (var row = 0; row < count; row++)
            {
                var isRelated = directions.Compare(vectors.AsSpan(row * table.Stride, table.Stride), cosines, highest, MinCosine);
                for (var i = 0; isRelated && i < unmatched.Length; i++)
                {
                    if (cosines[i] > MinCosine)
                    {
                        Relate(ref concepts[unmatched[i]], ref concepts[owners[row]], cosines[i]);
                    }
                }
            }
        }

        for (var i = 0; i < unmatched.Length; i++)
        {
            concepts[unmatched[i]].Cosine = highest[i];
        }

        ArrayPool<float>.Shared.Return(vectors);
    }

    private static int RowOf(Comparison comparison, int concept, VectorTable table) =>
        table == comparison.Source.Language.Vocabulary ? comparison.LexemeOf(concept).Row : table.Find(comparison.SpellingOf(concept));

    private static void Relate(ref Concept inAnswer, ref Concept inSource, float cosine)
    {
        if (inAnswer.Sense.Opposes(inSource.Sense) || inAnswer.IsInverted)
        {
            return;
        }

        // Short of 1, which only the word itself earns.
        var match = Math.Min((cosine - MinCosine) / (1 - MinCosine), 0.99f);
        inSource.Match = Math.Max(inSource.Match, match);
        if (match > inAnswer.Match)
        {
            inAnswer.Match = match;
            inAnswer.Counterpart = cosine >= SameCosine && inAnswer.Sense.IsNone && inSource.Sense.IsNone
                ? inSource.Counterpart
                : inAnswer.Counterpart;
        }
    }
}
