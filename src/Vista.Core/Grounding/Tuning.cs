namespace Vista.Grounding;

/// <summary>The parameters that were fitted to people's ratings. The summaries report of Vista.Evaluation cross-validates them.</summary>
internal sealed record Tuning
{
    public static Tuning Default { get; } = new();

    /// <summary>Gets the power of a word's relevance that is its weight in coverage.</summary>
    public float WeightPower { get; init; } = 2;

    /// <summary>Gets the part of a word's credit that depends on the rest of its sentence being covered too.</summary>
    public double SentenceShare { get; init; } = 0.5;

    /// <summary>Gets the part of support that only quoting earns.</summary>
    public double QuoteShare { get; init; } = 0.4;

    /// <summary>Gets how steeply a quotation loses its worth when it is spliced.</summary>
    public double QuoteDecay { get; init; } = 16;

    /// <summary>Gets the part of its support that a sentence loses by an unsupported span.</summary>
    public double FindingShare { get; init; } = 0.1;

    /// <summary>Gets how much less the source's last concept counts in the score than its first.</summary>
    public double LeadBias { get; init; } = 0.7;

    /// <summary>Gets the power of the answer's length that the score is divided by.</summary>
    public double LengthPower { get; init; } = 0.25;
}
