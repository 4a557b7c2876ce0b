namespace Vista.Compression;

/// <summary>A sentence that may be cut.</summary>
/// <param name="Span">Where it is in the text of its passage's <see cref="Origin"/>.</param>
/// <param name="Words">Where its terms are in <see cref="Context.Words"/>.</param>
/// <param name="Tokens">Its tokens, with the white space before it.</param>
/// <param name="RefersBack">Whether it opens with a pronoun, and so speaks of something in the sentence before.</param>
/// <param name="Adjoins">Whether nothing that must stay lies between it and the candidate before, in the same passage.</param>
internal readonly record struct Candidate(TextSpan Span, Range Words, int Tokens, bool RefersBack, bool Adjoins)
{
    /// <summary>Gets a bit for each of the question's <see cref="Compression.Phrases"/> that it has.</summary>
    public uint Phrases { get; init; }

    /// <summary>Gets the index of its piece.</summary>
    public int Piece { get; init; }
}
