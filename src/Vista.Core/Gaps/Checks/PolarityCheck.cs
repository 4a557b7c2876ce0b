using System.Buffers;

namespace Vista.Gaps;

/// <summary>Finds words that were swapped for their opposites, and negations that were gained or lost.</summary>
internal static class PolarityCheck
{
    /// <summary>A topic that the source has more often than this is said in too many ways to be contradicted.</summary>
    private const int MaxOccurrences = 200;

    /// <summary>How much closer a contradicting place must be than any that agrees.</summary>
    private const double MinLead = 0.4;

    /// <summary>The affinity of two places that share a next-door neighbour, on either side.</summary>
    private const double NextDoor = 0.75;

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
            if (source[i].IsContent || IsStatement(comparison, comparison.Source, i))
            {
                ref var head = ref latest[comparison.TopicOf(source[i])];
                (previous[i], head) = (head, i);
            }
        }

        var summary = comparison.Summary.Words;
        Span<int> occurrences = stackalloc int[MaxOccurrences];
        for (var i = 0; i < summary.Length; i++)
        {
            if (!IsStatement(comparison, comparison.Summary, i) || summary[i].Is(WordTraits.Figure | WordTraits.Label | WordTraits.Framing))
            {
                continue;
            }

            var (count, isContested) = (0, false);
            for (var j = latest[comparison.TopicOf(summary[i])]; j >= 0 && count < MaxOccurrences; j = previous[j])
            {
                occurrences[count++] = j;
                isContested |= Contradiction.Between(comparison, i, j) is not null;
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
        var here = new Context(comparison, comparison.Summary, index, index, stackalloc int[Context.Size]);
        var sibling = SiblingOf(comparison, index);
        var beside = new Context(comparison, comparison.Summary, sibling, sibling, stackalloc int[Context.Size]);
        Span<int> buffer = stackalloc int[Context.Size];
        var isConverse = Senses.IsConverse(comparison.Concepts[word.Concept].Sense) || IsComparing(comparison.Summary, index);
        var (agreeing, conflicting, rival) = (-1.0, -1.0, 0);
        foreach (var occurrence in occurrences)
        {
            var there = new Context(comparison, comparison.Source, occurrence, occurrence, buffer);
            var affinity = here.Affinity(there);
            if (sibling != index && beside.Affinity(there) > affinity)
            {
                continue;
            }

            if (Contradiction.Between(comparison, index, occurrence) is null)
            {
                agreeing = Math.Max(agreeing, affinity);
            }
            else if (affinity > conflicting && !here.HasOtherObject(there) && !(isConverse && here.IsTurned(there)))
            {
                (conflicting, rival) = (affinity, occurrence);
            }
        }

        if (conflicting < 0)
        {
            return;
        }

        var (fit, isSameWord) = (here.Fit(rival), comparison.Source.Words[rival].Concept == word.Concept);
        var isClosest = agreeing < 0
            ? conflicting > 0 || fit > 1 || (occurrences.Length == 1 && isSameWord && !IsAlone(comparison.Summary, index))
            : conflicting >= agreeing + MinLead && (agreeing == 0 || conflicting > NextDoor);
        if (isClosest && fit >= (conflicting >= NextDoor ? -1 : 0) && (word.IsContent || conflicting >= 1))
        {
            Report(comparison, index, rival);
        }
    }

    private static void Report(Comparison comparison, int claim, int fact)
    {
        var (summary, source) = (comparison.Summary, comparison.Source);
        if (Contradiction.Between(comparison, claim, fact) == UnsupportedReason.Opposite)
        {
            comparison.Findings.Add(new Finding(UnsupportedReason.Opposite, claim, claim, source.Words[fact].Span));
        }
        else if (!Contradiction.IsException(source, fact, summary, claim) && !Contradiction.IsException(summary, claim, source, fact))
        {
            var ((first, last), (from, to)) = (ClauseAround(summary, claim), ClauseAround(source, fact));
            comparison.Findings.Add(new Finding(UnsupportedReason.Negation, first, last, source.SpanOf(from, to)));
        }
    }

    /// <summary>"A is higher than B" says what "B is lower than A" says.</summary>
    private static bool IsComparing(Passage passage, int index) =>
        Enumerable.Range(index, passage.ClauseEnd(index) - index).Any(next => passage.Has(next, "than"));

    /// <summary>A word that is a whole clause is an item of a list, and the list may be of what is lacking.</summary>
    private static bool IsAlone(Passage passage, int index) =>
        passage.ClauseEnd(index) == index + 1 && (index == 0 || passage.Words[index - 1].Clause != passage.Words[index].Clause);

    /// <summary>
    /// In "profit fell on higher costs", two words of one topic share their neighbours. Gives the other, or else the same.
    /// </summary>
    private static int SiblingOf(Comparison comparison, int index)
    {
        var words = comparison.Summary.Words;
        var (first, last) = ClauseAround(comparison.Summary, index);
        for (var i = first; i <= last; i++)
        {
            if (i != index && words[i].IsContent && comparison.TopicOf(words[i]) == comparison.TopicOf(words[index]))
            {
                return i;
            }
        }

        return index;
    }

    /// <summary>Besides content words, takes "before", "after" and the "up" of "is up" or "up 4%", but not that of "set up".</summary>
    private static bool IsStatement(Comparison comparison, Passage passage, int index)
    {
        ref readonly var word = ref passage.Words[index];
        if (word.IsContent || comparison.Concepts[word.Concept].Sense == 0)
        {
            return word.IsContent;
        }

        var isPredicate = passage.Has(index - 1, WordTraits.Auxiliary) || passage.Has(index + 1, WordTraits.Numeral);
        return index > 0 && passage.Words[index - 1].Polarity < Polarity.Unclear
            && (word.Is(WordTraits.StartsClause) || isPredicate);
    }

    private static (int First, int Last) ClauseAround(Passage passage, int index)
    {
        const int Reach = 8;
        var words = passage.Words;
        var first = index;
        while (first > Math.Max(0, index - Reach) && words[first - 1].Clause == words[index].Clause
            && !words[first - 1].Is(WordTraits.StartsClause))
        {
            first--;
        }

        return (first, Math.Min(passage.ClauseEnd(index) - 1, index + Reach));
    }
}
