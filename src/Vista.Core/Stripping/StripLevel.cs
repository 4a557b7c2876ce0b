namespace Vista;

/// <summary>Which words may be stripped.</summary>
public enum StripLevel
{
    /// <summary>None.</summary>
    Off,

    /// <summary>Articles and fillers, up to 15% of a paragraph.</summary>
    Safe,

    /// <summary>Also copulas, auxiliaries and light connectives, up to 25% of a paragraph.</summary>
    Balanced,

    /// <summary>Also pronouns and other function words that the sentence survives without, up to 35% of a paragraph.</summary>
    Aggressive,
}
