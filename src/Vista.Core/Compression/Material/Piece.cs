namespace Vista.Compression;

/// <summary>Sentences that the ranking takes to be about one thing: a passage, or a paragraph of a long one.</summary>
/// <param name="Passage">The index of its passage in <see cref="Context.Passages"/>.</param>
/// <param name="First">The index of its first candidate.</param>
/// <param name="End">The index after its last.</param>
internal sealed record Piece(int Passage, int First, int End)
{
    /// <summary>Gets the terms of its passage's title.</summary>
    public required int[] Title { get; init; }

    /// <summary>
    /// Gets the terms by which other texts would name it: its title without a note in brackets, or else its opening name.
    /// </summary>
    public required int[] Subject { get; init; }

    /// <summary>Gets how much of its title the question has word for word.</summary>
    public required float TitleQuoted { get; init; }
}
