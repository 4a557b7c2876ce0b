namespace Vista.Stripping;

/// <summary>What is true of a word's whole sentence.</summary>
/// <param name="Kinds">The kinds of all its words.</param>
/// <param name="IsQuestion">Whether it ends in a question mark.</param>
internal readonly record struct SentenceFacts(WordKind Kinds, bool IsQuestion)
{
    public bool Has(WordKind kinds) => (Kinds & kinds) != 0;
}
