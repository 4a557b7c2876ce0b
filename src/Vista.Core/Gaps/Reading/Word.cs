namespace Vista.Gaps;

/// <summary>One word of a <see cref="Passage"/>.</summary>
internal struct Word
{
    public TextSpan Span;
    public Entry Entry;
    public WordTraits Traits;
    public Polarity Polarity;

    /// <summary>The index of its concept in the <see cref="Vocabulary"/>.</summary>
    public int Concept;

    /// <summary>The number of its sentence. Like that of its clause, it only grows along the passage.</summary>
    public int Sentence;
    public int Clause;

    /// <summary>Gets whether the word says something about the world.</summary>
    public readonly bool IsContent => !Is(WordTraits.Grammar | WordTraits.Talk | WordTraits.Framing);

    /// <summary>Tells whether the word has any of the traits.</summary>
    public readonly bool Is(WordTraits traits) => (Traits & traits) != 0;
}
