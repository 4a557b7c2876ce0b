namespace Vista;

/// <summary>What stands in for a word that the table lacks.</summary>
public enum UnknownWordStrategy
{
    /// <summary>Its longest known pieces, else its known characters, else a zero vector.</summary>
    Subword,

    /// <summary>Its known characters, else a zero vector.</summary>
    Character,

    /// <summary>A zero vector.</summary>
    Zero,
}
