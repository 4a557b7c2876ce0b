using Vista.Ranking;

namespace Vista.Training.Ranking;

/// <summary>One prompt as the trainer sees it.</summary>
/// <param name="Features">Each word's features.</param>
/// <param name="Targets">Each word's percentile in the prompt.</param>
internal sealed record TrainingPrompt(GamFeatures[] Features, double[] Targets)
{
    /// <summary>Gets whether some word ranks above another. If none does, the prompt has nothing to teach.</summary>
    public bool HasOrder => Targets.Any(target => target != Targets[0]);

    /// <summary>Ranks a text's words by their own scores, as the paper does.</summary>
    public static TrainingPrompt FromText(VistaAnalyzer analyzer, string text) => From(analyzer.Score(text), word => word.Score);

    /// <summary>
    /// Ranks words by their labels. Where Vista splits a word further, each part has the word's label; punctuation has none.
    /// </summary>
    public static TrainingPrompt FromLabels(VistaAnalyzer analyzer, IReadOnlyList<string> words, IReadOnlyList<double> labels)
    {
        var labelAt = words.SelectMany((word, i) => Enumerable.Repeat(labels[i], word.Length + 1)).ToArray();
        return From(analyzer.Score(string.Join(' ', words)), word => labelAt[word.Start]);
    }

    /// <summary>Gives the mean distance, in percentile points, between a prediction and the targets.</summary>
    public double ErrorOf(Func<GamFeatures, double> predict) =>
        Features.Select((word, i) => Math.Abs(predict(word) - Targets[i])).Average();

    private static TrainingPrompt From(RelevanceMap map, Func<WordScore, double> importance) =>
        new([.. Enumerable.Range(0, map.Count).Select(map.Features)], Percentiles.Of([.. map.Select(importance)]));
}
