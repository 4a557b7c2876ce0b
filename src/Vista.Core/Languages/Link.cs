namespace Vista.Languages;

/// <summary>A word's tie to a meaning of the <see cref="Thesaurus"/>, in 32 bits.</summary>
internal readonly record struct Link(uint Bits)
{
    private const int KindBits = 3;

    /// <param name="meaning">The number of the meaning.</param>
    /// <param name="kind">
    /// <see cref="Relation.Synonym"/> for a meaning that the word has. Otherwise, what the word is to those that have it.
    /// </param>
    public Link(int meaning, Relation kind)
        : this(((uint)meaning << KindBits) | (uint)kind)
    {
    }

    public int Meaning => (int)(Bits >> KindBits);

    public Relation Kind => (Relation)(Bits & ((1 << KindBits) - 1));
}
