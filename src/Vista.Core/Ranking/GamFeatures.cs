namespace Vista.Ranking;

/// <summary>
/// What the ranking model sees of a word. Each score is over its mean in the text, so that the text's length does not matter.
/// </summary>
/// <param name="Angular">The angular score over its mean.</param>
/// <param name="Magnitude">The magnitude score over its mean.</param>
/// <param name="Dimensional">The dimensional score over its mean.</param>
/// <param name="Position">Where the word stands in the text, from 0 to 100.</param>
internal readonly record struct GamFeatures(float Angular, float Magnitude, float Dimensional, float Position)
{
    /// <summary>Gets the features' names, in the order of a model's shapes.</summary>
    public static IReadOnlyList<string> Names { get; } = ["angular", "magnitude", "dimensional", "position"];
}
