namespace Vista.Gaps;

/// <summary>The forms of one word, and what the check has found out about them.</summary>
internal struct Concept
{
    /// <summary>Where it is first written: in the source if it is there, else in the summary.</summary>
    public TextSpan Spelling;

    /// <summary>Its number in <see cref="Senses"/>.</summary>
    public int Sense;

    /// <summary>How often it is a content word of the source.</summary>
    public int InSource;

    /// <summary>How often it is a content word of the summary.</summary>
    public int InSummary;

    /// <summary>Whether the source has it as a content word that is no figure and no name.</summary>
    public bool IsCommon;

    /// <summary>The importance of each of its words in the source.</summary>
    public float Weight;

    /// <summary>How well the other text matches it, from 0 to 1.</summary>
    public float Match;

    /// <summary>The concept of the source that the summary means by this one, or else itself.</summary>
    public int Counterpart;

    /// <summary>Whether it is the opposite of its counterpart, as "unsafe" is of "safe".</summary>
    public bool IsInverted;
}
