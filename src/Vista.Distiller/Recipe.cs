namespace Vista.Distiller;

/// <summary>Every number that shapes the table. The defaults make the built-in one; docs/model-card.md shows what each is worth.</summary>
internal sealed record Recipe
{
    public int Dimensions { get; init; } = 64;

    /// <summary>Gets how many leading principal components are left out. The first tells kinds of word apart, not meanings.</summary>
    public int SkippedComponents { get; init; } = 1;

    /// <summary>Gets whether every component gets the same variance.</summary>
    public bool Whiten { get; init; } = true;

    /// <summary>
    /// Gets the last value of every direction, beside others of length 1. It makes each word add to a text's sum. Without it a word that
    /// happens to point away from the rest can leave the sum's length as it was, and score nothing.
    /// </summary>
    public double SharedComponent { get; init; } = 0.25;

    /// <summary>Gets <c>a</c> in the factor <c>√(rank / (rank + a))</c>, which shortens frequent words.</summary>
    public double DampingRank { get; init; } = 300;

    /// <summary>Gets <c>b</c> in the factor <c>exp(b · topicality)</c>.</summary>
    public double TopicWeight { get; init; } = 1;

    /// <summary>Gets <c>c</c> in the factor <c>capitalization ^ c</c>.</summary>
    public double CapitalWeight { get; init; } = 0.07;

    /// <summary>Gets the factor for pieces that continue a word. Only rare words need them.</summary>
    public double PieceWeight { get; init; } = 1.25;

    /// <summary>Gets whether a word's <see cref="Words.WordRole"/> bounds its length and corrects its direction.</summary>
    public bool UseRoles { get; init; } = true;

    /// <summary>Gets whether the table has words that MiniLM's vocabulary lacks.</summary>
    public bool AddWords { get; init; } = true;
}
