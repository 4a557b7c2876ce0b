namespace Vista.Compression;

/// <summary>How much of some material may stay.</summary>
/// <param name="Ratio">The share of its tokens, or null when <paramref name="Tokens"/> decides.</param>
/// <param name="Tokens">The most tokens that its whole message may have afterwards.</param>
internal readonly record struct Budget(double? Ratio, int Tokens = 0)
{
    /// <summary>Gives the tokens that are left for the sentences and their labels.</summary>
    /// <param name="message">The tokens of the message.</param>
    /// <param name="material">Those of the material in it.</param>
    /// <param name="cuttable">Those that could be cut.</param>
    /// <remarks>Code and data count against a ratio, but never squeeze the prose beside them to less than half of its share.</remarks>
    public int For(int message, int material, int cuttable) => Ratio is { } ratio
        ? (int)Math.Max((ratio * material) - (material - cuttable), ratio * cuttable / 2)
        : Tokens - (message - cuttable);
}
