namespace Vista;

/// <summary>A text after stripping.</summary>
public sealed class StripResult
{
    /// <summary>Gets the stripped text.</summary>
    public required string Text { get; init; }

    /// <summary>Gets the stretches of the original that were deleted, in order.</summary>
    public required IReadOnlyList<TextSpan> Removed { get; init; }

    /// <summary>Gets the words that the level lists but that stayed, in order, each with the reason.</summary>
    public IReadOnlyList<KeptWord> Kept { get; init; } = [];

    /// <summary>Gets the number of o200k tokens in the original.</summary>
    public required int TokensBefore { get; init; }

    /// <summary>Gets the number of o200k tokens in <see cref="Text"/>.</summary>
    public required int TokensAfter { get; init; }

    /// <summary>Gets the name of the rule that passed over the whole text, or null.</summary>
    public string? Skipped { get; init; }
}
