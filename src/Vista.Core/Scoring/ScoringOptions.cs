namespace Vista;

/// <summary>How words are prepared and scored: the preprocessing of the VISTA paper.</summary>
public sealed class ScoringOptions
{
    /// <summary>Gets or sets whether a word is looked up in lower case before it is looked up as written. The default is true.</summary>
    public bool Lowercase { get; set; } = true;

    /// <summary>
    /// Gets or sets whether a word is looked up by its English stem, where the table has that stem. The default is false.
    /// </summary>
    public bool Stem { get; set; }

    /// <summary>Gets or sets whether English stopwords are left out of the sum and the map. Negations stay. The default is false.</summary>
    public bool SkipStopwords { get; set; }

    /// <summary>
    /// Gets or sets what stands in for a word that the table lacks. The default is <see cref="UnknownWordStrategy.Subword"/>.
    /// </summary>
    public UnknownWordStrategy UnknownWords { get; set; }

    /// <summary>
    /// Gets or sets the paper's <c>g</c>: the weight of a dimension in which a word opposes the text's sum, from 0 to 100.
    /// The default is 2.
    /// </summary>
    public double OpposingWeight { get; set; } = 2;

    internal ScoringOptions Clone() => (ScoringOptions)MemberwiseClone();

    internal void Validate()
    {
        Setting.Defined(UnknownWords, "Scoring:UnknownWords");
        Setting.InRange(OpposingWeight, 0, 100, "Scoring:OpposingWeight");
    }
}
