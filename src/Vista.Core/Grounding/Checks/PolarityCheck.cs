namespace Vista.Grounding;

/// <summary>Finds words that were swapped for their opposites, and negations that were gained or lost.</summary>
/// <remarks>A word is reported when the place in the source that is most like its own contradicts it.</remarks>
internal static class PolarityCheck
{
    /// <summary>A topic that the source has more often than this is said in too many ways to be contradicted.</summary>
    private const int MaxPlaces = 200;

    /// <summary>How much closer a contradicting place must be than any that agrees.</summary>
    private const double MinLead = 0.4;

    /// <summary>The most words on each side of a negated one that are reported with it.</summary>
    private const int Reach = 8;

    private static readonly WordList Than = new("than");
    private static readonly WordList Pairing = new("pair-joiners");

    public static List<Finding> Run(Comparison comparison)
    {
        List<Finding> findings = [];
        var places = PlacesByTopic(comparison);
        for (var claim = 0; claim < comparison.Answer.Words.Length; claim++)
        {
            if (IsClaim(comparison, claim) && places[comparison.TopicOf(comparison.Answer.Words[claim])] is { Count: < MaxPlaces } facts
                && IsContested(comparison, claim, facts) && Rival(comparison, claim, facts) is { } rival
                && Describe(comparison, claim, rival.Word) is { } finding)
            {
                findings.Add(finding with { Strength = (float)rival.Affinity });
            }
        }

        return findings;
    }

    /// <summary>Tells whether a word's opposite says the same once the parties change places, as with "buy" and "higher than".</summary>
    public static bool HasConverse(Prose text, int index) => text.Words[index].Lexeme.Sense.IsConverse
        || Enumerable.Range(index, text.ClauseEnd(index) - index).Any(next => text.Has(next, Than));

    /// <summary>Lists where the source has each topic that the answer states something of.</summary>
    private static List<int>?[] PlacesByTopic(Comparison comparison)
    {
        var places = new List<int>?[comparison.Concepts.Length];
        for (var i = 0; i < comparison.Answer.Words.Length; i++)
        {
            if (IsClaim(comparison, i))
            {
                places[comparison.TopicOf(comparison.Answer.Words[i])] ??= [];
            }
        }

        var source = comparison.Source.Words;
        for (var i = 0; i < source.Length; i++)
        {
            if (places[comparison.TopicOf(source[i])] is { } ofTopic && !source[i].Is(WordTraits.Flag) && IsStatement(comparison.Source, i))
            {
                ofTopic.Add(i);
            }
        }

        return places;
    }

    private static bool IsContested(Comparison comparison, int claim, List<int> facts)
    {
        foreach (var fact in facts)
        {
            if (Contradiction.Between(comparison, claim, fact) is not null)
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Finds the contradicting place that is most like the claim's own, if it is clearly more so than any that agrees.</summary>
    private static Place? Rival(Comparison comparison, int claim, List<int> facts)
    {
        var (answer, source) = (comparison.Answer, comparison.Source);
        var here = new Neighbours(comparison, answer, claim, claim);
        var sibling = SiblingOf(comparison, claim) is { } other ? new Neighbours(comparison, answer, other, other) : (Neighbours?)null;
        var isConverse = HasConverse(answer, claim);
        Place? agreeing = null, conflicting = null;
        foreach (var fact in facts)
        {
            var there = new Neighbours(comparison, source, fact, fact);
            var place = new Place(fact, here.Affinity(there));
            if (sibling?.Affinity(there) > place.Affinity)
            {
                continue;
            }

            if (Contradiction.Between(comparison, claim, fact) is null)
            {
                agreeing = agreeing?.Affinity >= place.Affinity ? agreeing : place;
            }
            else if (!(conflicting?.Affinity >= place.Affinity) && !here.HasOtherObject(there) && !(isConverse && here.IsTurned(there)))
            {
                conflicting = place;
            }
        }

        // A source often says of one thing what it denies of another, and an answer's negation is seldom there by chance.
        var isDeniedToo = agreeing is { Affinity: > 0 } denial && answer.Words[claim].Polarity == Polarity.Negated
            && source.Words[denial.Word].Polarity == Polarity.Negated;
        if (conflicting is not { } rival || isDeniedToo)
        {
            return null;
        }

        var fit = here.Fit(rival.Word);
        var isOnlyMention = facts.Count == 1 && source.Words[rival.Word].Concept == answer.Words[claim].Concept && !IsAlone(answer, claim);
        var isClosest = agreeing is { } backer
            ? rival.Affinity >= backer.Affinity + MinLead && (backer.Affinity == 0 || rival.Affinity > Neighbours.TurnedNeighbour)
            : rival.Affinity > 0 || fit > 1 || isOnlyMention;

        // A shared next-door neighbour makes up for one word that the source has only elsewhere.
        // A small word needs one, and so does an opposite that only the thesaurus knows.
        var needsNeighbour = !answer.Words[claim].IsContent
            || comparison.Concepts[answer.Words[claim].Concept] is { IsInverted: true, Relation: Relation.Opposite };
        var fits = fit >= (rival.Affinity >= Neighbours.TurnedNeighbour ? -1 : 0);
        return isClosest && fits && (!needsNeighbour || rival.Affinity >= Neighbours.SameNeighbour) ? rival : null;
    }

    private static Finding? Describe(Comparison comparison, int claim, int fact)
    {
        var (answer, source) = (comparison.Answer, comparison.Source);
        if (Contradiction.Between(comparison, claim, fact) == UnsupportedReason.Opposite)
        {
            return IsPairedWith(answer, claim, source.Words[fact].Concept)
                ? null
                : new Finding(UnsupportedReason.Opposite, claim, claim, source.Words[fact].Span) { Check = Check.Polarity };
        }

        var ((first, last), (from, to)) = (ClauseAround(answer, claim), ClauseAround(source, fact));
        return Contradiction.IsException(source, fact, answer, claim) || Contradiction.IsException(answer, claim, source, fact)
            ? null
            : new Finding(UnsupportedReason.Negation, first, last, source.SpanOf(from, to)) { Check = Check.Polarity };
    }

    /// <summary>"Northern and southern" adds to "northern", and does not contradict it.</summary>
    private static bool IsPairedWith(Prose text, int index, int concept) =>
        (index > 1 && text.Has(index - 1, Pairing) && text.Words[index - 2].Concept == concept)
        || (index + 2 < text.Words.Length && text.Has(index + 1, Pairing) && text.Words[index + 2].Concept == concept);

    /// <summary>A word that is a whole clause is an item of a list, and the list may be of what is lacking.</summary>
    private static bool IsAlone(Prose text, int index) =>
        text.ClauseEnd(index) == index + 1 && (index == 0 || text.Words[index - 1].Clause != text.Words[index].Clause);

    /// <summary>
    /// In "profit fell on higher costs", two words of one topic share their neighbours. Gives the other, if there is one.
    /// </summary>
    private static int? SiblingOf(Comparison comparison, int index)
    {
        var words = comparison.Answer.Words;
        var (first, last) = ClauseAround(comparison.Answer, index);
        for (var i = first; i <= last; i++)
        {
            if (i != index && words[i].IsContent && comparison.TopicOf(words[i]) == comparison.TopicOf(words[index]))
            {
                return i;
            }
        }

        return null;
    }

    private static bool IsClaim(Comparison comparison, int index) =>
        !comparison.Answer.Has(index, WordTraits.Figure | WordTraits.Label | WordTraits.Aside) && IsStatement(comparison.Answer, index);

    /// <summary>Besides content words, takes "before", "after" and the "up" of "is up" or "up 4%", but not that of "set up".</summary>
    private static bool IsStatement(Prose text, int index)
    {
        ref readonly var word = ref text.Words[index];
        if (word.IsContent || word.Lexeme.Sense.IsNone)
        {
            return word.IsContent;
        }

        var isPredicate = text.Has(index - 1, WordTraits.Auxiliary) || text.Has(index + 1, WordTraits.Numeral);
        return index > 0 && text.Words[index - 1].Polarity < Polarity.Unclear && (word.Is(WordTraits.StartsClause) || isPredicate);
    }

    private static (int First, int Last) ClauseAround(Prose text, int index)
    {
        var words = text.Words;
        var first = index;
        while (first > Math.Max(0, index - Reach) && words[first - 1].Clause == words[index].Clause
            && !words[first - 1].Is(WordTraits.StartsClause))
        {
            first--;
        }

        return (first, Math.Min(text.ClauseEnd(index) - 1, index + Reach));
    }

    /// <summary>A word of the source, and how like its neighbours are to the claim's.</summary>
    private readonly record struct Place(int Word, double Affinity);
}
