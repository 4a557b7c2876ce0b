using Vista.Scoring;

namespace Vista.Grounding;

/// <summary>Splits an answer into claims, and gives each its evidence, its findings and its features.</summary>
internal static class ClaimReader
{
    public static List<ClaimFacts> Read(Comparison comparison, Scorer scorer)
    {
        var evidence = new EvidenceFinder(comparison);
        var (findings, next) = (Findings.Of(comparison, scorer, evidence), 0);
        using var likeness = new Likeness(comparison);
        List<ClaimFacts> claims = [];
        foreach (var sentence in comparison.Answer.Sentences)
        {
            var first = next;
            while (next < findings.Count && findings[next].First < sentence.End)
            {
                next++;
            }

            var words = comparison.Answer.WordsOf(sentence);
            if (HasContent(words))
            {
                var claim = new ClaimFacts(sentence, evidence.Find(words), findings[first..next]);
                NoveltyFeatures.Add(comparison, claim, likeness);
                WordingFeatures.Add(comparison, claim);
                EditFeatures.Add(comparison, claim, likeness);
                FindingFeatures.Add(comparison, claim);
                claims.Add(claim);
            }
        }

        SettingFeatures.Add(comparison, claims);
        return claims;
    }

    private static bool HasContent(ReadOnlySpan<Word> words)
    {
        foreach (ref readonly var word in words)
        {
            if (word.IsContent)
            {
                return true;
            }
        }

        return false;
    }
}
