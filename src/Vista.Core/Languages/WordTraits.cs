namespace Vista.Languages;

/// <summary>The part that a word plays in what a text states: from the <see cref="Lexicon"/>, its spelling, or its place.</summary>
[Flags]
internal enum WordTraits : ulong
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

    /// <summary>A scale in the plural: "thousands".</summary>
    Multitude = 1 << 16,

    /// <summary>May name a fraction: "half", "thirds".</summary>
    Part = 1 << 17,

    /// <summary>A well-known name, or a form of one.</summary>
    Proper = 1 << 18,

    /// <summary>Has a capital, at its start or elsewhere.</summary>
    Capitalized = 1 << 19,

    Acronym = 1 << 20,
    HasDigit = 1 << 21,

    /// <summary>Is read as several words: "33-year-old", "Halden's", "500mg".</summary>
    Compound = 1 << 22,

    /// <summary>Stands where any word would have a capital.</summary>
    Initial = 1 << 23,

    /// <summary>Part of a number, date or time.</summary>
    Figure = 1 << 24,

    /// <summary>Stands beside what the text states: a citation, a timestamp, or an answer's greeting or remark about the text.</summary>
    Aside = 1 << 25,

    /// <summary>Part of a heading, or of the label or speaker's name that opens a line.</summary>
    Label = 1 << 26,

    /// <summary>Part of a key, a tag or a table's header. It can back a claim, but is none, and is never missed.</summary>
    Key = 1 << 27,

    /// <summary>Part of the value of a key, or of a table's cell.</summary>
    Value = 1 << 28,

    /// <summary>Part of a block of code.</summary>
    Code = 1 << 29,

    /// <summary>Part of a heading.</summary>
    Heading = 1 << 30,

    /// <summary>Part of a key whose value is true, false or null, which its polarity then says.</summary>
    Flag = 1UL << 31,
}
