namespace Vista.Languages;

/// <summary>What the <see cref="Lexicon"/> says that a word or a two-word phrase means.</summary>
internal sealed class Entry
{
    /// <summary>Gets the entry of every word that the lexicon lacks.</summary>
    public static Entry Plain { get; } = new();

    public WordTraits Traits { get; set; }

    /// <summary>Gets or sets the word that this one is a form of: "buy" for "bought", "norway" for "norwegian".</summary>
    public string? Lemma { get; set; }

    /// <summary>Gets or sets the value of a numeral or scale, or the number of a month or weekday.</summary>
    public double Value { get; set; }

    /// <summary>Gets or sets how many of it make a whole, if it may name a fraction.</summary>
    public double Parts { get; set; }

    public Unit Unit { get; set; }

    /// <summary>Gets or sets the phrases that start with this word, by the <see cref="Lexeme.Folded"/> key of their second word.</summary>
    public Dictionary<ulong, string>? Phrases { get; set; }
}
