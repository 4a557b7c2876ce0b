namespace Vista.Grounding;

/// <summary>Describes where each claim stands: in what answer, and against what kind of source.</summary>
internal static class SettingFeatures
{
    public static void Add(Comparison comparison, List<ClaimFacts> claims)
    {
        var (answer, source) = (comparison.Answer, comparison.Source);
        var (keyed, labelled) = (0, 0);
        foreach (var sentence in source.Sentences)
        {
            keyed += source.Has(sentence.First, WordTraits.Key | WordTraits.Flag) ? 1 : 0;
            labelled += source.Has(sentence.First, WordTraits.Label) ? 1 : 0;
        }

        var novelty = claims.Sum(claim => claim[Feature.Novelty]) / Math.Max(1, claims.Sum(claim => claim[Feature.ContentWords]));
        foreach (var (i, claim) in claims.Index())
        {
            claim[Feature.Claims] = claims.Count;
            claim[Feature.Place] = (i + 1f) / claims.Count;
            claim[Feature.IsListed] = answer.Before(claim.Sentence.First).Contains('\n') ? 1 : 0;
            claim[Feature.CitesSource] = answer.Has(claim.Sentence.First, WordTraits.Aside)
                || answer.Has(claim.Sentence.End - 1, WordTraits.Aside) ? 1 : 0;
            claim[Feature.AnswersQuestion] = comparison.Given is null ? 0 : 1;
            claim[Feature.SourceWords] = MathF.Round(MathF.Log2(comparison.SourceTally.Words + 1));
            claim[Feature.SourceIsData] = Coarse(keyed, source);
            claim[Feature.SourceIsDialogue] = Coarse(labelled, source);
            claim[Feature.AnswerNovelty] = novelty;
            claim[Feature.NeighbourNovelty] =
                (claims[Math.Max(0, i - 1)][Feature.NoveltyShare] + claims[Math.Min(claims.Count - 1, i + 1)][Feature.NoveltyShare]) / 2;
        }
    }

    /// <summary>A share of the sentences, in fifths. A finer figure would let a model tell one source from another.</summary>
    private static float Coarse(int count, Prose source) => MathF.Round(5f * count / Math.Max(1, source.Sentences.Count));
}
