namespace Vista.Stripping;

/// <summary>What is true of a word's whole sentence.</summary>
/// <param name="Kinds">The kinds of all its words.</param>
/// <param name="IsQuestion">Whether it ends in a question mark.</param>
/// <param name="HasVariables">Whether its paragraph uses single letters as names.</param>
internal readonly record struct SentenceFacts(WordKind Kinds, bool IsQuestion, bool HasVariables)
{
    public bool Has(WordKind kinds) => (Kinds & kinds) != 0;
}
