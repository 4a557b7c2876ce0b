namespace Vista.Gaps;

/// <summary>What the gap check knows of a word: from the <see cref="Lexicon"/>, from its spelling, or from its place.</summary>
[Flags]
internal enum WordTraits
{
    None = 0,

    /// <summary>An article, pronoun, preposition or the like.</summary>
    Grammar = 1 << 0,

    /// <summary>Talks about a text or glues it together ("mentions", "overall"), and so claims nothing.</summary>
    Talk = 1 << 1,
    Auxiliary = 1 << 2,
    StartsClause = 1 << 3,
    Negator = 1 << 4,

    /// <summary>Leaves it open whether its clause holds: "if", "hardly", "postponed".</summary>
    Doubt = 1 << 5,

    /// <summary>Hands a negation on to the next word, as "evidence" does in "no evidence of fraud".</summary>
    Transparent = 1 << 6,

    /// <summary>Shares a negation with its object: who will not offer a loan offers no loan.</summary>
    Giving = 1 << 7,
    Numeral = 1 << 8,
    Ordinal = 1 << 9,
    Scale = 1 << 10,
    Unit = 1 << 11,
    Frequency = 1 << 12,
    Approximator = 1 << 13,
    Month = 1 << 14,
    Weekday = 1 << 15,
    Abbreviation = 1 << 16,

    /// <summary>A well-known name, or a form of one.</summary>
    Proper = 1 << 17,

    /// <summary>A grammar word of another language, or any word in another script.</summary>
    Foreign = 1 << 18,
    Capitalized = 1 << 19,
    Acronym = 1 << 20,
    HasDigit = 1 << 21,

    /// <summary>Is read as several words: "33-year-old", "Halden's", "500mg".</summary>
    Compound = 1 << 22,

    /// <summary>Stands where any word would have a capital.</summary>
    Initial = 1 << 23,

    /// <summary>Part of a greeting, heading, list number or sign-off.</summary>
    Framing = 1 << 24,

    /// <summary>Part of the label that opens a list item.</summary>
    Label = 1 << 25,

    /// <summary>Part of a <see cref="Vista.Gaps.Figure"/>.</summary>
    Figure = 1 << 26,

    /// <summary>Part of a name that the source lacks.</summary>
    Name = 1 << 27,

    /// <summary>A scale in the plural: "thousands".</summary>
    Multitude = 1 << 28,

    /// <summary>May name a fraction: "half", "thirds".</summary>
    Part = 1 << 29,
}
