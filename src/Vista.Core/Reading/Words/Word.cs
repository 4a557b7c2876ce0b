namespace Vista.Reading;

/// <summary>One word of a <see cref="Prose"/>: a token, a part of a compound, or a phrase.</summary>
internal struct Word
{
    /// <summary>Where it is in the plain text.</summary>
    public TextSpan Span;

    public Lexeme Lexeme;

    /// <summary>Those of its lexeme, and those that it has by its place.</summary>
    public WordTraits Traits;

    public Polarity Polarity;

    /// <summary>The number of its concept in the <see cref="Vocabulary"/>.</summary>
    public int Concept;

    /// <summary>The index of its sentence in <see cref="Prose.Sentences"/>.</summary>
    public int Sentence;

    /// <summary>The number of its clause, which only grows along the text.</summary>
    public int Clause;

    public readonly Entry Entry => Lexeme.Entry;

    /// <summary>Gets whether the word names something, if only as a key.</summary>
    public readonly bool IsTerm => !Is(WordTraits.Grammar | WordTraits.Talk | WordTraits.Aside);

    /// <summary>Gets whether the word is part of what the text says about the world.</summary>
    public readonly bool IsContent => !Is(WordTraits.Grammar | WordTraits.Talk | WordTraits.Aside | WordTraits.Key);

    /// <summary>Tells whether the word has any of the traits.</summary>
    public readonly bool Is(WordTraits traits) => (Traits & traits) != 0;
}
