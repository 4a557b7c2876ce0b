namespace Vista.Grounding;

/// <summary>Describes the words of a claim that the source lacks.</summary>
internal static class NoveltyFeatures
{
    /// <summary>A word that is less like any of the source than this goes on with a run of new ones.</summary>
    private const float Unlike = 0.6f;

    public static void Add(Comparison comparison, ClaimFacts claim, Likeness likeness)
    {
        var words = comparison.Answer.Words;
        var run = 0;
        for (var i = claim.Sentence.First; i < claim.Sentence.End; i++)
        {
            ref readonly var word = ref words[i];
            if (!word.IsContent)
            {
                continue;
            }

            claim[Feature.ContentWords]++;
            ref readonly var concept = ref comparison.Concepts[word.Concept];
            if (concept.Match == 1 || concept.IsGiven || (word.Is(WordTraits.Label) && !word.Is(WordTraits.Figure)))
            {
                run = 0;
                continue;
            }

            // "Rejected" says what "not approved" says.
            var opposite = OppositeOf(comparison, word.Concept);
            if (opposite is { } turned && IsNegatedOtherwise(comparison, word, turned))
            {
                continue;
            }

            var (local, relation) = word.Is(WordTraits.Figure) ? default : LikenessToEvidence(comparison, claim, word.Concept, likeness);
            var novelty = 1 - Math.Max(local, Math.Max(concept.Cosine, concept.Match));
            run = novelty > 1 - Unlike ? run + 1 : 0;
            claim.NewWords.Add(new NewWord(i, word.Lexeme.Concept, likeness.DirectionOf(word.Concept), novelty));
            claim[Feature.Novelty] += novelty;
            claim[Feature.TopicalNovelty] += novelty * likeness.LengthOf(word.Concept);
            claim.Raise(Feature.MostTopicalNovelty, novelty * likeness.LengthOf(word.Concept));
            claim[Feature.NewOpposites] += opposite is null ? 0 : 1;
            claim[Feature.NewSiblings] += concept.Relation == Relation.Sibling ? 1 : 0;
            claim[Feature.LocalOpposites] += relation is Relation.Opposite or Relation.Contrast ? 1 : 0;
            claim[Feature.LocalNovelty] += 1 - local;
            claim.Raise(Feature.MostLocalNovelty, 1 - local);
            claim.Raise(Feature.LongestNewRun, run);
            claim[Feature.NewRareWords] += word.Lexeme.Row < 0 ? novelty : 0;
            claim[word.Lexeme.PartOfSpeech switch
            {
                PartOfSpeech.Verb => Feature.NewVerbs,
                PartOfSpeech.Adjective or PartOfSpeech.Adverb => Feature.NewModifiers,
                _ => Feature.NewNouns,
            }] += novelty;
        }

        claim[Feature.NewWords] = claim.NewWords.Count;
        claim[Feature.NewShare] = claim[Feature.NewWords] / claim[Feature.ContentWords];
        claim[Feature.NoveltyShare] = claim[Feature.Novelty] / claim[Feature.ContentWords];
        claim[Feature.LocalNoveltyShare] = claim[Feature.LocalNovelty] / claim[Feature.ContentWords];
    }

    /// <summary>Gives the opposite that the source has of a new concept, unless it has a synonym too.</summary>
    private static int? OppositeOf(Comparison comparison, int index) => comparison.Concepts[index] switch
    {
        { IsInverted: true } concept => concept.Counterpart,
        { Match: < Matcher.SynonymMatch } concept when comparison.SourceHas(concept.Topic) => concept.Topic,
        { Relation: Relation.Opposite } concept => concept.Relative,
        _ => null,
    };

    private static bool IsNegatedOtherwise(Comparison comparison, in Word word, int concept) =>
        comparison.Places.Of(concept) is [var first, ..]
            && comparison.Source.Words[first].Polarity == Polarity.Negated != (word.Polarity == Polarity.Negated);

    /// <summary>A word can only stand for one of the evidence that the answer does not have itself.</summary>
    private static (float, Relation) LikenessToEvidence(Comparison comparison, ClaimFacts claim, int concept, Likeness likeness)
    {
        var (most, strongest) = (0f, Relation.None);
        foreach (var backing in claim.Evidence)
        {
            foreach (ref readonly var word in comparison.Source.WordsOf(comparison.Source.Sentences[backing.Sentence]))
            {
                if (!word.Is(WordTraits.Grammar | WordTraits.Figure)
                    && comparison.Concepts[word.Concept].InAnswer < Math.Max(1, comparison.Concepts[word.Concept].InSource))
                {
                    var relation = likeness.Relate(concept, word.Concept);
                    (most, strongest) = (Math.Max(most, likeness.Of(concept, word.Concept, relation)), relation > strongest ? relation : strongest);
                }
            }
        }

        return (most, strongest);
    }
}
