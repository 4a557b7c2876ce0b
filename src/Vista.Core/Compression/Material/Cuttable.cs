namespace Vista.Compression;

/// <summary>A passage that has sentences which may be cut.</summary>
/// <param name="Origin">The text that it is in.</param>
/// <param name="Span">Where it is in that text, with its label and its tags.</param>
/// <param name="First">The index of its first candidate.</param>
/// <param name="End">The index after its last.</param>
internal sealed record Cuttable(Origin Origin, TextSpan Span, int First, int End)
{
    /// <summary>
    /// Gets whether it goes with its label when no sentence is kept. It does not if it also holds code, a table or the like.
    /// </summary>
    public required bool IsRemovable { get; init; }

    /// <summary>Gets the tokens that only go when the whole passage does.</summary>
    public required int LabelTokens { get; init; }

    /// <summary>Gets whether only white space or a rule parts it from the passage before.</summary>
    public required bool Adjoins { get; init; }
}
