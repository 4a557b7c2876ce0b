namespace Vista.Grounding;

/// <summary>The forms of one word, and how a <see cref="Comparison"/>'s texts have them.</summary>
internal struct Concept
{
    /// <summary>The index of its first word: in the source if it is there, else in the answer.</summary>
    public int FirstWord;

    public Sense Sense;

    /// <summary>How often it is a content word of the source.</summary>
    public int InSource;

    /// <summary>How often it is a content word of the answer.</summary>
    public int InAnswer;

    /// <summary>Whether the source has it as a word that is no figure and no name.</summary>
    public bool IsCommon;

    /// <summary>Whether the source ever writes it without a capital.</summary>
    public bool IsLowerCase;

    /// <summary>Whether the question or the instructions have it.</summary>
    public bool IsGiven;

    /// <summary>How well the other text matches it, from 0 to 1.</summary>
    public float Match;

    /// <summary>For a new word of the answer, its highest cosine with a word of the source.</summary>
    public float Cosine;

    /// <summary>For a new word of the answer, its strongest relation to a word of the source.</summary>
    public Relation Relation;

    /// <summary>The concept that it has that relation to.</summary>
    public int Relative;

    /// <summary>The concept of the source that the answer means by this one, or else itself.</summary>
    public int Counterpart;

    /// <summary>Whether it is the opposite of its counterpart, as "unsafe" is of "safe".</summary>
    public bool IsInverted;

    /// <summary>The first concept of like or opposite meaning, which may be itself.</summary>
    public int Topic;
}
