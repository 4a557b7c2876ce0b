using Vista.Ranking;

namespace Vista.Grounding;

/// <summary>Estimates the chance that a claim, or an answer, says something that its source does not back. Immutable.</summary>
/// <param name="Trees">What gives a claim its risk, from its features.</param>
/// <param name="Words">What gives it the features of its new words.</param>
/// <param name="OfSummaries">What gives a summary its risk, from those of its claims.</param>
/// <param name="OfAnswers">The same for the answer to a question.</param>
internal sealed record RiskModel(BoostedTrees Trees, WordRisks Words, Calibration OfSummaries, Calibration OfAnswers)
{
    public const string TreesFile = "builtin-risk.json";
    public const string WeightsFile = "builtin-risk-weights.txt";

    public static int FeatureCount { get; } = Enum.GetValues<Feature>().Length;

    public static RiskModel BuiltIn =>
        field ??= From(TreeFile.Embedded(TreesFile, Enum.GetNames<Feature>()), WeightFile.Embedded(WeightsFile));

    /// <summary>Puts a model together from its two files.</summary>
    public static RiskModel From(BoostedTrees trees, ILookup<string, (string Name, float Value)> weights)
    {
        Dictionary<ulong, float> words = [];
        foreach (var (word, risk) in weights["word"])
        {
            words[new Lexeme(Language.English, spelling: 0, word).Concept] = risk;
        }

        return new(trees, new WordRisks(words, Values("direction")), CalibrationOf("summary"), CalibrationOf("answer"));

        float[] Values(string group) => [.. weights[group].Select(weight => weight.Value)];

        Calibration CalibrationOf(string group) =>
            Values(group) is [var highest, var any, var length, var bias]
                ? new(highest, any, length, bias)
                : throw new VistaException($"{WeightsFile} lacks \"{group}\".");
    }

    public double[] Of(List<ClaimFacts> claims) => Array.ConvertAll(
        Trees.PredictAll(claims.Count, (claim, row) =>
        {
            claims[claim].Features.CopyTo(row, 0);
            Words.Describe(claims[claim].NewWords, row);
        }),
        logOdds => Calibration.Chance(logOdds));
}
