using System.Runtime.InteropServices;

namespace Vista.Scoring;

/// <summary>Finds the reasons to doubt a text's scores.</summary>
internal static class ScoringWarnings
{
    public const string OtherVectors =
        "The ranking model was fitted on other vectors, so percentiles may be off; fit one for these with 'vista gam train'.";

    // A short English text may well be made of rare words, so it takes this many to tell.
    private const int EnoughToJudge = 8;

    public static IReadOnlyList<string> For(RelevanceMap map)
    {
        List<string> warnings = [];
        var (whole, unknown) = (map.CountOf(WordLookup.Word), map.CountOf(WordLookup.None));
        if (map.Count == 0 && !string.IsNullOrWhiteSpace(map.Text))
        {
            warnings.Add("The text has no words to score.");
        }
        else if (map.IsBarelyKnown())
        {
            warnings.Add(
                $"The vectors barely know this text ({whole} of its {map.Count} words), so its scores mean little; " +
                "import vectors for its language.");
        }

        if (unknown > 0)
        {
            warnings.Add(unknown == 1 ? "1 word has no vector, and scores zero." : $"{unknown} words have no vector, and score zero.");
        }

        if (map.Scorer.Gam.VectorsFingerprint != map.Scorer.Table.Fingerprint)
        {
            warnings.Add(OtherVectors);
        }

        return warnings;
    }

    public static bool IsBarelyKnown(this RelevanceMap map) =>
        3 * (map.CountOf(WordLookup.Character) + map.CountOf(WordLookup.None)) > map.Count
        || (map.Count >= EnoughToJudge && 5 * map.CountOf(WordLookup.Word) < 3 * map.Count);

    public static int CountOf(this RelevanceMap map, WordLookup lookup) => MemoryMarshal.AsBytes(map.Lookups).Count((byte)lookup);
}
