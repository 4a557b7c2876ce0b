using System.Buffers;
using Vista.Scoring;

namespace Vista.Gaps;

/// <summary>Finds what the source says for each word of the summary that it does not have itself.</summary>
internal static class Matcher
{
    /// <summary>The cosine from which two words count as related. It is scaled from there to a match of 1.</summary>
    private const float MinCosine = 0.5f;

    /// <summary>The cosine from which one word is taken to stand for the other.</summary>
    private const float SameCosine = 0.7f;

    private const float SynonymMatch = 0.8f;

    /// <summary>Bounds the work on huge texts: words beyond these are matched by stem and by <see cref="Senses"/> alone.</summary>
    private const int MaxNewWords = 512;
    private const int MaxSourceWords = 8192;

    /// <summary>How many vectors of the source are fetched at a time.</summary>
    private const int Block = 32;

    private static readonly string[] NegativePrefixes = ["un", "in", "im", "ir", "il", "dis", "non", "ab"];

    public static void Run(Comparison comparison, Scorer scorer)
    {
        MatchSynonyms(comparison);
        var concepts = comparison.Concepts;
        Span<int> unmatched = stackalloc int[MaxNewWords];
        var count = 0;
        foreach (ref readonly var word in comparison.Summary.Words)
        {
            // By their vectors, Monday is much like Friday and Oslo like Bergen.
            if (count < MaxNewWords && word.IsContent && !word.Is(WordTraits.Figure | WordTraits.Name) && concepts[word.Concept].Match == 0
                && !unmatched[..count].Contains(word.Concept) && !TryInvert(comparison, word.Concept))
            {
                unmatched[count++] = word.Concept;
            }
        }

        if (count > 0)
        {
            MatchVectors(comparison, scorer, unmatched[..count]);
        }
    }

    private static void MatchSynonyms(Comparison comparison)
    {
        const byte InSource = 1, InSummary = 2;
        Span<byte> users = stackalloc byte[2 * Senses.Limit];
        foreach (ref readonly var concept in comparison.Concepts)
        {
            users[Senses.Limit + concept.Sense] |= (byte)((concept.InSource > 0 ? InSource : 0) | (concept.InSummary > 0 ? InSummary : 0));
        }

        foreach (ref var concept in comparison.Concepts)
        {
            if (concept is { Sense: not 0, Match: 0 } && users[Senses.Limit + concept.Sense] == (InSource | InSummary))
            {
                concept.Match = SynonymMatch;
            }
        }
    }

    /// <summary>Pairs "unsafe" with "safe", whichever of them the summary has.</summary>
    private static bool TryInvert(Comparison comparison, int index)
    {
        const int Room = 3, MinRoot = 4;
        Span<char> buffer = stackalloc char[Room + WordKey.MaxLength];
        var word = WordKey.Fold(comparison.SpellingOf(index), buffer[Room..]);
        if (word.Length is < MinRoot or > WordKey.MaxLength - Room)
        {
            return false;
        }

        foreach (var prefix in NegativePrefixes)
        {
            prefix.CopyTo(buffer[(Room - prefix.Length)..]);
            var hasPrefix = word.StartsWith(prefix) && word.Length >= prefix.Length + MinRoot;
            var other =
                comparison.Vocabulary.Find(hasPrefix ? word[prefix.Length..] : buffer[(Room - prefix.Length)..(Room + word.Length)]);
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

        Span<float> cosines = stackalloc float[directions.Lanes];
        Span<int> rows = stackalloc int[Block], owners = stackalloc int[Block];
        for (var (next, end) = (0, Math.Min(comparison.SourceConcepts, MaxSourceWords)); next < end;)
        {
            var count = 0;
            for (; next < end && count < Block; next++)
            {
                (rows[count], owners[count]) = (concepts[next].IsCommon ? table.Find(comparison.SpellingOf(next)) : -1, next);
                count += rows[count] >= 0 ? 1 : 0;
            }

            table.CopyRows(rows[..count], vectors);
            for (var row = 0; row < count; row++)
            {
                var isRelated = directions.Compare(vectors.AsSpan(row * table.Stride, table.Stride), cosines, MinCosine);
                for (var i = 0; isRelated && i < unmatched.Length; i++)
                {
                    if (cosines[i] > MinCosine)
                    {
                        Relate(ref concepts[unmatched[i]], ref concepts[owners[row]], cosines[i]);
                    }
                }
            }
        }

        ArrayPool<float>.Shared.Return(vectors);
    }

    private static void Relate(ref Concept inSummary, ref Concept inSource, float cosine)
    {
        if (inSummary.Sense != 0 && inSummary.Sense == -inSource.Sense)
        {
            return;
        }

        // Short of 1, which only the word itself earns.
        var match = Math.Min((cosine - MinCosine) / (1 - MinCosine), 0.99f);
        inSource.Match = Math.Max(inSource.Match, match);
        if (match > inSummary.Match)
        {
            inSummary.Match = match;
            inSummary.Counterpart = cosine >= SameCosine && inSummary.Sense == 0 && inSource.Sense == 0
                ? inSource.Counterpart
                : inSummary.Counterpart;
        }
    }
}
