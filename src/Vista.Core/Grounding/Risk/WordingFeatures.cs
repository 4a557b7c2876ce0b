namespace Vista.Grounding;

/// <summary>Describes how a claim puts together the words that the source has.</summary>
internal static class WordingFeatures
{
    /// <summary>How many words of content on each side are a word's company.</summary>
    private const int Company = 2;

    private static readonly WordList Absolutes = new("absolutes");
    private static readonly WordList Hedges = new("hedges");
    private static readonly WordList Causes = new("causes");

    public static void Add(Comparison comparison, ClaimFacts claim)
    {
        var words = comparison.Answer.WordsOf(claim.Sentence);
        claim[Feature.Splicing] = (float)(comparison.SplicingOf(claim.Sentence) ?? 0);
        foreach (var backing in claim.Evidence)
        {
            claim.Raise(Feature.BestShare, backing.Share);
            claim[Feature.EvidenceShare] += backing.Share;
            claim.Raise(Feature.EvidenceSpread, Math.Abs(backing.Sentence - claim.Evidence[0].Sentence));
        }

        Span<int> terms = stackalloc int[words.Length];
        terms = terms[..TermsOf(words, terms)];
        AddPairs(comparison, claim, words);
        AddStrays(comparison, claim, words, terms);

        var best = claim.Evidence is [var first, ..] ? comparison.Source.WordsOf(comparison.Source.Sentences[first.Sentence]) : [];
        var (here, there) = (Tone.Of(words), Tone.Of(best));
        claim[Feature.GainedNegations] = here.Negations - there.Negations;
        claim[Feature.TurnedWords] = CountTurned(comparison, words);
        claim[Feature.GainedAbsolutes] = Math.Max(0, here.Absolute - there.Absolute);
        claim[Feature.GainedHedges] = here.Hedged - there.Hedged;
        claim[Feature.GainedCauses] = Math.Max(0, here.Causal - there.Causal);
    }

    private static int CountTurned(Comparison comparison, ReadOnlySpan<Word> words)
    {
        var turned = 0;
        foreach (ref readonly var word in words)
        {
            var places = word.IsContent && word.Polarity is Polarity.Negated or Polarity.Affirmed
                ? comparison.Places.Few(comparison.Concepts[word.Concept].Counterpart)
                : [];
            var isTurned = !places.IsEmpty;
            for (var i = 0; i < places.Length && isTurned; i++)
            {
                isTurned = comparison.Source.Words[places[i]].Polarity == (
                    word.Polarity == Polarity.Negated ? Polarity.Affirmed : Polarity.Negated);
            }

            turned += isTurned ? 1 : 0;
        }

        return turned;
    }

    /// <summary>Lists the indexes of the words that name something, and gives their number.</summary>
    private static int TermsOf(ReadOnlySpan<Word> words, Span<int> terms)
    {
        var count = 0;
        for (var i = 0; i < words.Length; i++)
        {
            terms[count] = i;
            count += words[i].IsTerm ? 1 : 0;
        }

        return count;
    }

    private static void AddPairs(Comparison comparison, ClaimFacts claim, ReadOnlySpan<Word> words)
    {
        var (pairs, shared) = (0, 0);
        for (var i = 1; i < words.Length; i++)
        {
            var isShared = comparison.HasPair(words[i - 1].Concept, words[i].Concept);
            (pairs, shared) = words[i].Is(WordTraits.Aside) ? (pairs, shared) : (pairs + 1, shared + (isShared ? 1 : 0));
        }

        claim[Feature.SharedPairs] = (shared + 0.5f) / (pairs + 1);
    }

    private static void AddStrays(Comparison comparison, ClaimFacts claim, ReadOnlySpan<Word> words, ReadOnlySpan<int> terms)
    {
        Span<int> known = stackalloc int[terms.Length];
        var count = 0;
        foreach (var term in terms)
        {
            known[count] = term;
            count += comparison.SourceHas(words[term].Concept) ? 1 : 0;
        }

        Span<bool> hasCompany = stackalloc bool[count];
        var (pairs, together) = (0, 0);
        for (var i = 0; i < count; i++)
        {
            for (var j = i + 1; j < count && j <= i + Company; j++)
            {
                // The words of one name or figure are always together, and prove nothing.
                var isOne = known[j] - known[i] == j - i
                    && words[known[i]].Is(words[known[j]].Traits & (WordTraits.Capitalized | WordTraits.Figure));
                var meet = !isOne && Meet(comparison, words[known[i]].Concept, words[known[j]].Concept);
                (hasCompany[i], hasCompany[j]) = (hasCompany[i] || meet, hasCompany[j] || meet);
                (pairs, together) = (pairs + (isOne ? 0 : 1), together + (meet ? 1 : 0));
            }
        }

        claim[Feature.SharedTogether] = (together + 0.5f) / (pairs + 1);
        for (var i = 0; i < count && pairs > 0; i++)
        {
            ref readonly var word = ref words[known[i]];
            var kind = word.Is(WordTraits.Figure)
                ? Feature.StrayFigures
                : comparison.Concepts[word.Concept].IsCommon ? Feature.StrayWords : Feature.StrayNames;
            claim[kind] += hasCompany[i] ? 0 : 1f / MathF.Sqrt(comparison.Places.Of(word.Concept).Length);
        }
    }

    /// <summary>Tells whether a sentence of the source has both of two concepts.</summary>
    private static bool Meet(Comparison comparison, int one, int other)
    {
        (one, other) = comparison.Places.Of(one).Length <= comparison.Places.Of(other).Length ? (one, other) : (other, one);
        foreach (var place in comparison.Places.Few(one))
        {
            var (first, end) = comparison.Source.Sentences[comparison.Source.Words[place].Sentence];
            if (comparison.Places.HasWithin(other, first, end))
            {
                return true;
            }
        }

        return comparison.Places.Few(one).IsEmpty;
    }

    private readonly record struct Tone(int Negations, int Absolute, int Hedged, int Causal)
    {
        public static Tone Of(ReadOnlySpan<Word> words)
        {
            var (negations, absolute, hedged, causal) = (0, 0, 0, 0);
            foreach (ref readonly var word in words)
            {
                if (!word.Is(WordTraits.Aside))
                {
                    negations += word.Is(WordTraits.Negator) ? 1 : 0;
                    absolute += Absolutes.Has(word.Lexeme) ? 1 : 0;
                    hedged += Hedges.Has(word.Lexeme) ? 1 : 0;
                    causal += Causes.Has(word.Lexeme) ? 1 : 0;
                }
            }

            return new(negations, absolute, hedged, causal);
        }
    }
}
