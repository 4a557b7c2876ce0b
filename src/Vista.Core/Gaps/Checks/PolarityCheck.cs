using System.Buffers;

namespace Vista.Gaps;

/// <summary>Finds words that were swapped for their opposites, and negations that were gained or lost.</summary>
internal static class PolarityCheck
{
    /// <summary>A topic that the source has more often than this is said in too many ways to be contradicted.</summary>
    private const int MaxOccurrences = 200;
    private const double MinAffinity = 0.5;

    public static void Run(Comparison comparison)
    {
        var source = comparison.Source.Words;
        var topics = Senses.Limit + comparison.Concepts.Length;
        var buffer = ArrayPool<int>.Shared.Rent(topics + source.Length);
        var latest = buffer.AsSpan(0, topics);
        var previous = buffer.AsSpan(topics, source.Length);
        latest.Fill(-1);
        for (var i = 0; i < source.Length; i++)
        {
            if (source[i].IsContent)
            {
                ref var head = ref latest[comparison.TopicOf(source[i])];
                (previous[i], head) = (head, i);
            }
        }

        var summary = comparison.Summary.Words;
        Span<int> occurrences = stackalloc int[MaxOccurrences];
        for (var i = 0; i < summary.Length; i++)
        {
            if (!summary[i].IsContent || summary[i].Is(WordTraits.Figure | WordTraits.Label))
            {
                continue;
            }

            var (count, isContested) = (0, false);
            for (var j = latest[comparison.TopicOf(summary[i])]; j >= 0 && count < MaxOccurrences; j = previous[j])
            {
                occurrences[count++] = j;
                isContested |= Conflict(comparison, summary[i], source[j]) is not null;
            }

            if (isContested && count < MaxOccurrences)
            {
                Judge(comparison, i, occurrences[..count]);
            }
        }

        ArrayPool<int>.Shared.Return(buffer);
    }

    /// <summary>Reports a word when the place in the source that is most like its own contradicts it.</summary>
    private static void Judge(Comparison comparison, int index, ReadOnlySpan<int> occurrences)
    {
        var word = comparison.Summary.Words[index];
        var here = new Context(comparison, comparison.Summary, index, index, stackalloc int[2 * Context.Reach]);
        Span<int> buffer = stackalloc int[2 * Context.Reach];
        var (agreeing, conflicting, rival) = (-1.0, -1.0, 0);
        foreach (var occurrence in occurrences)
        {
            var there = new Context(comparison, comparison.Source, occurrence, occurrence, buffer);
            var affinity = here.Affinity(there);
            if (Conflict(comparison, word, comparison.Source.Words[occurrence]) is null)
            {
                agreeing = Math.Max(agreeing, affinity);
            }
            else if (affinity > conflicting && !IsAnotherStatement(comparison, index, here, there))
            {
                (conflicting, rival) = (affinity, occurrence);
            }
        }

        var other = comparison.Source.Words[rival];
        var isOnlyMention = occurrences.Length == 1 && other.Concept == word.Concept && conflicting >= 0;
        if (conflicting < agreeing + MinAffinity || (conflicting < MinAffinity && !isOnlyMention))
        {
            return;
        }

        var (first, last) = ClauseAround(comparison.Summary, index);
        var (from, to) = ClauseAround(comparison.Source, rival);
        comparison.Findings.Add(Conflict(comparison, word, other) == UnsupportedReason.Opposite
            ? new Finding(UnsupportedReason.Opposite, index, index, other.Span)
            : new Finding(UnsupportedReason.Negation, first, last, comparison.Source.SpanOf(from, to)));
    }

    private static UnsupportedReason? Conflict(Comparison comparison, in Word claim, in Word fact)
    {
        ref readonly var concept = ref comparison.Concepts[claim.Concept];
        var isOpposite = concept.IsInverted != (comparison.Concepts[concept.Counterpart].Sense != comparison.Concepts[fact.Concept].Sense);
        if (isOpposite)
        {
            return claim.Polarity == fact.Polarity ? UnsupportedReason.Opposite : null;
        }

        return (claim.Polarity, fact.Polarity) is (Polarity.Affirmed, Polarity.Negated) or (Polarity.Negated, Polarity.Affirmed)
            ? UnsupportedReason.Negation
            : null;
    }

    /// <summary>Tells "raised prices" from "cut jobs": the two have other objects or subjects, and the source knows both.</summary>
    private static bool IsAnotherStatement(Comparison comparison, int index, Context here, Context there) =>
        (here.HasObject && there.HasObject && !here.SharesObject(there) && IsNeighbourKnown(comparison, index, 1))
        || (here.HasSubject && there.HasSubject && !here.SharesSubject(there) && !here.SharesObject(there) && IsNeighbourKnown(comparison, index, -1));

    private static bool IsNeighbourKnown(Comparison comparison, int index, int step)
    {
        var words = comparison.Summary.Words;
        do
        {
            index += step;
        }
        while (!words[index].IsContent || words[index].Is(WordTraits.Negator));

        return comparison.SourceHas(comparison.Concepts[words[index].Concept].Counterpart);
    }

    private static (int First, int Last) ClauseAround(Passage passage, int index)
    {
        const int Reach = 8;
        var words = passage.Words;
        var first = index;
        while (first > Math.Max(0, index - Reach) && words[first - 1].Clause == words[index].Clause && !words[first - 1].Is(WordTraits.StartsClause))
        {
            first--;
        }

        return (first, Math.Min(passage.ClauseEnd(index) - 1, index + Reach));
    }
}
