namespace Vista.Compression;

/// <summary>A passage that has sentences which may be cut.</summary>
/// <param name="Origin">The text that it is in.</param>
/// <param name="Span">Where it is in that text, with its label and its tags.</param>
/// <param name="First">The index of its first candidate.</param>
/// <param name="End">The index after its last.</param>
internal sealed record Piece(Origin Origin, TextSpan Span, int First, int End)
{
    /// <summary>Gets the terms of its title.</summary>
    public required int[] Title { get; init; }

    /// <summary>Gets the terms by which other texts would name it: its title without a note in brackets, or else its opening name.</summary>
    public required int[] Subject { get; init; }

    /// <summary>Gets how much of its title the question has word for word.</summary>
    public required float TitleQuoted { get; init; }

    /// <summary>Gets whether it goes with its label when no sentence is kept. It does not if it also holds code, a table or the like.</summary>
    public required bool IsRemovable { get; init; }

    /// <summary>Gets the tokens that only go when the whole piece does.</summary>
    public required int LabelTokens { get; init; }

    /// <summary>Gets whether only white space or a rule parts it from the piece before.</summary>
    public required bool Adjoins { get; init; }
}
