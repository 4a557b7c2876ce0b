namespace Vista.Grounding;

/// <summary>Compares a word of the answer, the claim, with a word of the same topic in the source, the fact.</summary>
internal static class Contradiction
{
    private static readonly WordList Exceptions = new("exceptions");
    private static readonly WordList Conditions = new("conditions");

    /// <summary>Gives how the two would contradict each other if they spoke of the same thing, or null.</summary>
    public static UnsupportedReason? Between(Comparison comparison, int claim, int fact)
    {
        var (answer, source) = (comparison.Answer, comparison.Source);
        var concepts = comparison.Concepts;
        ref readonly var concept = ref concepts[answer.Words[claim].Concept];
        var isOpposite = concept.IsInverted != concepts[concept.Counterpart].Sense.Opposes(concepts[source.Words[fact].Concept].Sense);
        var contradicts = (isOpposite, answer.Words[claim].Polarity, source.Words[fact].Polarity) switch
        {
            (true, var one, var other) => one == other || (one < Polarity.Unclear && other < Polarity.Unclear),
            (_, Polarity.Affirmed, Polarity.Negated) or (_, Polarity.Negated, Polarity.Affirmed) => true,
            (_, Polarity.Doubted, Polarity.Negated) => SharesDoubts(answer, claim, source, fact),
            (_, Polarity.Negated, Polarity.Doubted) => SharesDoubts(source, fact, answer, claim),
            _ => false,
        };
        return !contradicts ? null : isOpposite ? UnsupportedReason.Opposite : UnsupportedReason.Negation;
    }

    /// <summary>"May not sublet without consent" agrees with "may sublet with consent", and "not until June" with "in June".</summary>
    public static bool IsException(Prose negating, int negated, Prose other, int word) =>
        negating.Words[negated].Polarity == Polarity.Negated && Following(negating, negated).Any(next => negating.Has(next, Exceptions))
        && Following(other, word).Any(next => other.Has(next, Conditions) || other.Has(next, WordTraits.Figure));

    /// <summary>"Lost" does not stand in for the negation in "no data was lost", which has it too.</summary>
    private static bool SharesDoubts(Prose doubting, int doubted, Prose negating, int negated)
    {
        var shared = 0;
        foreach (ref readonly var word in doubting.SentenceOf(doubted))
        {
            if (word.Is(WordTraits.Doubt) && word.Clause == doubting.Words[doubted].Clause)
            {
                if (!Has(negating.SentenceOf(negated), negating.Words[negated].Clause, word.Concept))
                {
                    return false;
                }

                shared++;
            }
        }

        return shared > 0;
    }

    private static bool Has(ReadOnlySpan<Word> sentence, int clause, int concept)
    {
        foreach (ref readonly var word in sentence)
        {
            if (word.Clause == clause && word.Concept == concept)
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Gives the rest of a word's clause, and the word that starts the next.</summary>
    private static IEnumerable<int> Following(Prose text, int index) => Enumerable.Range(index + 1, text.ClauseEnd(index) - index);
}
