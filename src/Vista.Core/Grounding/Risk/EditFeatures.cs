namespace Vista.Grounding;

/// <summary>Describes a claim as an edit of its evidence: which words it swaps, puts in and leaves out.</summary>
internal static class EditFeatures
{
    private static readonly WordList ThirdPersons = new("third-persons"), Speakers = new("speaker"), Listeners = new("listener");

    public static void Add(Comparison comparison, ClaimFacts claim, Likeness likeness)
    {
        var words = comparison.Answer.Words.Slice(claim.Sentence.First, Math.Min(claim.Sentence.Length, Alignment.MostWords));
        Span<Placing> placings = stackalloc Placing[words.Length];
        foreach (var backing in claim.Evidence)
        {
            var evidence = comparison.Source.Sentences[backing.Sentence];
            claim.Raise(Feature.LostNegation, Alignment.Improve(comparison, words, evidence, placings));
        }

        var isReported = claim.Evidence is [var best, ..] && HasSpeaker(comparison.Source, comparison.Source.Sentences[best.Sentence]);
        var isConverse = IsConverse(comparison, claim, placings);
        for (var i = 0; i < words.Length; i++)
        {
            if (ThirdPersons.Has(words[i].Lexeme) && !isReported)
            {
                AddPronoun(comparison, claim, claim.Sentence.First + i, placings[i]);
            }
            else if (!words[i].Is(WordTraits.Aside | WordTraits.Key) && !IsRespelled(comparison, words[i], placings[i]))
            {
                AddPlace(comparison, claim, words[i], placings[i]);
                AddSwap(comparison, claim, words[i], isConverse ? default : placings[i], likeness);
                claim[Feature.Anchoring] += placings[i].Kept / words.Length;
                claim[Feature.SplicedNames] += i > 0 && IsSplicedName(comparison, claim.Sentence.First + i) ? 1 : 0;
            }
        }
    }

    /// <summary>What was "we" and "you" becomes "they" when it is reported, so such evidence says nothing of a pronoun.</summary>
    private static bool HasSpeaker(Prose source, Sentence evidence)
    {
        foreach (ref readonly var word in source.WordsOf(evidence))
        {
            if (Speakers.Has(word.Lexeme) || Listeners.Has(word.Lexeme))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>"B is lower than A" swaps three words of "A is higher than B" and changes nothing, unless a check says otherwise.</summary>
    private static bool IsConverse(Comparison comparison, ClaimFacts claim, ReadOnlySpan<Placing> placings)
    {
        for (var i = 0; i < placings.Length; i++)
        {
            ref readonly var word = ref comparison.Answer.Words[claim.Sentence.First + i];
            if (placings[i].Kept == 0 && word.IsContent && comparison.SourceHas(comparison.TopicOf(word))
                && (!word.Lexeme.Sense.IsNone || comparison.Concepts[word.Concept].IsInverted)
                && PolarityCheck.HasConverse(comparison.Answer, claim.Sentence.First + i))
            {
                return claim.Findings.Count == 0;
            }
        }

        return false;
    }

    /// <summary>Tells a figure or a name that the source has in other words, as "3.2%" for "three point two percent".</summary>
    private static bool IsRespelled(Comparison comparison, in Word word, in Placing placing) =>
        placing.Kept == 0 && comparison.Concepts[word.Concept].Match == 1 && !comparison.SourceHas(word.Concept);

    private static void AddPronoun(Comparison comparison, ClaimFacts claim, int index, in Placing placing)
    {
        var concept = comparison.Answer.Words[index].Concept;
        claim[Feature.NewPronouns] += comparison.SourceHas(concept) || comparison.Concepts[concept].IsGiven ? 0 : 1;
        claim[Feature.OpensWithPronoun] += index == 0 && comparison.Given is null ? 1 : 0;
        if (placing.Replacing > 0 && ThirdPersons.Has(comparison.Source.Words[placing.Other].Lexeme))
        {
            claim.Raise(Feature.SwappedPronoun, placing.Replacing - placing.Kept);
        }
    }

    private static void AddPlace(Comparison comparison, ClaimFacts claim, in Word word, in Placing placing)
    {
        claim.Raise(Feature.TurnedInPlace, placing.Turned - placing.Agreeing);
        claim[Feature.GainedDoubts] += placing.Kept == 0 && word.Is(WordTraits.Doubt) ? 1 : 0;
        if (word.Is(WordTraits.Negator) && !(placing.Replacing > 0 && comparison.Source.Has(placing.Other, WordTraits.Negator)))
        {
            claim.Raise(Feature.InsertedNegation, Math.Max(placing.Inserted, placing.Replacing) - placing.Kept);
        }
        else if (word.IsTerm)
        {
            claim.Raise(Feature.InsertedWord, placing.Inserted - Math.Max(placing.Replacing, placing.Kept));
        }
    }

    private static void AddSwap(Comparison comparison, ClaimFacts claim, in Word word, in Placing placing, Likeness likeness)
    {
        if (placing.Replacing - placing.Kept is not (> 0 and var lead))
        {
            return;
        }

        ref readonly var other = ref comparison.Source.Words[placing.Other];
        var relation = likeness.Relate(word.Concept, other.Concept);
        ref readonly var concept = ref comparison.Concepts[word.Concept];
        if (relation is Relation.Opposite or Relation.Contrast || (concept.IsInverted && concept.Counterpart == other.Concept))
        {
            // "Rejected" says what "not approved" says.
            claim.Raise(Feature.SwappedOpposite, word.Polarity == Polarity.Negated == (other.Polarity == Polarity.Negated) ? lead : 0);
        }
        else if (word.Is(WordTraits.Figure))
        {
            claim.Raise(concept.Match < 1 ? Feature.SwappedFigure : Feature.MovedFigure, other.Is(WordTraits.Figure) ? lead : 0);
        }
        else if (!word.IsTerm)
        {
            claim.Raise(Feature.SwappedSmallWord, other.IsTerm ? 0 : lead);
        }
        else if (IsName(comparison, word))
        {
            claim.Raise(Feature.SwappedName, IsName(comparison, other) ? lead : 0);
        }
        else if (other.IsTerm)
        {
            var change = lead * (1 - likeness.Of(word.Concept, other.Concept, relation));
            claim.Raise(Feature.Swap, change);
            claim.Raise(Feature.SwapInKind, word.Lexeme.PartOfSpeech == other.Lexeme.PartOfSpeech ? change : 0);
            claim.Raise(Feature.SwappedSibling, relation == Relation.Sibling ? lead : 0);
            claim.Raise(Feature.MovedWord, comparison.SourceHas(word.Concept) ? lead : 0);
        }
    }

    private static bool IsName(Comparison comparison, in Word word) =>
        word.IsTerm && word.Is(WordTraits.Capitalized) && !word.Is(WordTraits.Figure) && !comparison.Concepts[word.Concept].IsLowerCase
        && (!word.Is(WordTraits.Initial | WordTraits.Label) || word.Lexeme.Links.IsEmpty);

    /// <summary>Tells whether a word goes on with a name that the source never ends so, as "Leeds City" for "Leeds United".</summary>
    private static bool IsSplicedName(Comparison comparison, int index)
    {
        var words = comparison.Answer.Words;
        return words[index].Is(WordTraits.Capitalized) && !words[index].Is(WordTraits.Label) && comparison.Answer.Before(index) is " "
            && words[index - 1].Is(WordTraits.Capitalized) && words[index - 1].IsTerm
            && !comparison.HasPair(words[index - 1].Concept, words[index].Concept);
    }
}
