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

    /// <summary>Whether the question or the instructions have it.</summary>
    public bool IsGiven;

    /// <summary>How well the other text matches it, from 0 to 1.</summary>
    public float Match;

    /// <summary>The concept of the source that the answer means by this one, or else itself.</summary>
    public int Counterpart;

    /// <summary>Whether it is the opposite of its counterpart, as "unsafe" is of "safe".</summary>
    public bool IsInverted;

    /// <summary>The first concept of like or opposite meaning, which may be itself.</summary>
    public int Topic;
}
