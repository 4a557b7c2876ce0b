namespace Vista.Languages;

/// <summary>The classes that a word can belong to. The data files list their members, under these names.</summary>
/// <remarks>Of a listed word's classes, the first here decides which rules are asked.</remarks>
[Flags]
internal enum WordKind : uint
{
    None = 0,

    /// <summary>One of the user's words to drop.</summary>
    Dropped = 1 << 0,

    /// <summary>The word "to", which has rules of its own.</summary>
    To = 1 << 1,
    Article = 1 << 2,
    Filler = 1 << 3,
    Copula = 1 << 4,
    Auxiliary = 1 << 5,
    Connective = 1 << 6,
    Relative = 1 << 7,
    Pronoun = 1 << 8,
    Possessive = 1 << 9,
    Demonstrative = 1 << 10,
    Preposition = 1 << 11,
    Negation = 1 << 12,
    Quantifier = 1 << 13,
    Modal = 1 << 14,
    Comparison = 1 << 15,
    Condition = 1 << 16,
    Alternative = 1 << 17,
    Number = 1 << 18,
    Unit = 1 << 19,
    Time = 1 << 20,
    Question = 1 << 21,

    /// <summary>A verb that often opens a request.</summary>
    Command = 1 << 22,

    /// <summary>A verb after which "in" and "on" give a direction.</summary>
    Motion = 1 << 23,

    /// <summary>A word that needs a later "and", such as "between".</summary>
    Pairing = 1 << 24,

    /// <summary>A common word of this language that the other languages in Latin script lack.</summary>
    Native = 1 << 25,

    /// <summary>A common word of another language that this one lacks.</summary>
    Foreign = 1 << 26,

    /// <summary>A word that can set a task about wording, alone or with others.</summary>
    WordingCue = 1 << 27,

    /// <summary>A word that can open pasted code or announce a literal.</summary>
    SpanCue = 1 << 28,

    /// <summary>A noun for a person, above all one in a relation to another.</summary>
    Person = 1 << 29,

    /// <summary>The words that decide what is asked. No list and no setting removes one.</summary>
    Decisive = Negation | Quantifier | Modal | Comparison | Condition | Alternative | Number,

    /// <summary>The words that cannot be the noun after an article.</summary>
    Grammatical = Article | Copula | Auxiliary | Connective | Relative | Pronoun | Possessive | Preposition | Negation | Modal | Condition
        | Alternative | Question | Demonstrative,

    Any = uint.MaxValue,
}
