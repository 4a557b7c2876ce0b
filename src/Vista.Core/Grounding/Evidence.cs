namespace Vista;

/// <summary>A sentence of the source that a <see cref="Claim"/> rests on.</summary>
/// <param name="Start">Its offset in the source, in UTF-16 code units.</param>
/// <param name="Length">Its length, in UTF-16 code units.</param>
public sealed record Evidence(int Start, int Length)
{
    /// <summary>Gets the share of the claim's weight that this sentence has, and no better one, from 0 to 1.</summary>
    public double Share { get; init; }

    /// <summary>Gets where the sentence is in the caller's own messages, or null when the check was not of an exchange.</summary>
    public PromptSpan? InPrompt { get; init; }

    /// <summary>Gets the <see cref="PassageUse.Number"/> of the passage that has the sentence, or null.</summary>
    public int? Passage { get; init; }
}
