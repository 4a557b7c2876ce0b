namespace Vista.Ranking;

/// <summary>What a model was fitted on, and how well.</summary>
/// <param name="Prompts">How many prompts.</param>
/// <param name="Words">How many words.</param>
/// <param name="IsLabelled">Whether the target was the user's labels, and not the words' own scores.</param>
/// <param name="Error">The mean error on held-out prompts, in percentile points.</param>
internal sealed record GamFit(int Prompts, int Words, bool IsLabelled, double Error);
