namespace Vista.Stripping;

/// <summary>The classes that a word can belong to. <see cref="Lexicon"/> lists their members.</summary>
[Flags]
internal enum WordKind : uint
{
    None = 0,
    Article = 1 << 0,
    Filler = 1 << 1,
    Copula = 1 << 2,
    Auxiliary = 1 << 3,
    Connective = 1 << 4,
    Relative = 1 << 5,
    Pronoun = 1 << 6,
    Possessive = 1 << 7,
    Preposition = 1 << 8,
    Negation = 1 << 9,
    Quantifier = 1 << 10,
    Modal = 1 << 11,
    Comparison = 1 << 12,
    Condition = 1 << 13,
    Alternative = 1 << 14,
    Number = 1 << 15,
    Unit = 1 << 16,
    Time = 1 << 17,
    Question = 1 << 18,
    Demonstrative = 1 << 19,

    /// <summary>A verb that often opens a request.</summary>
    Command = 1 << 20,

    /// <summary>A verb after which "in" and "on" give a direction.</summary>
    Motion = 1 << 21,

    /// <summary>A word that needs a later "and", such as "between".</summary>
    Pairing = 1 << 22,

    /// <summary>A common word of English that the other languages in Latin script lack.</summary>
    English = 1 << 23,

    /// <summary>A common word of another language that English lacks.</summary>
    Foreign = 1 << 24,

    /// <summary>A word that can set a task about wording, alone or with others.</summary>
    WordingCue = 1 << 25,

    /// <summary>A word that can open pasted code or announce a literal.</summary>
    SpanCue = 1 << 26,

    /// <summary>One of the user's words to drop.</summary>
    Dropped = 1 << 27,

    /// <summary>A noun for a person, above all one in a relation to another.</summary>
    Person = 1 << 28,

    /// <summary>The words that decide what is asked. No list and no setting removes one.</summary>
    Decisive = Negation | Quantifier | Modal | Comparison | Condition | Alternative | Number,

    /// <summary>The words that cannot be the noun after an article.</summary>
    Grammatical = Article | Copula | Auxiliary | Connective | Relative | Pronoun | Possessive | Preposition | Negation | Modal | Condition
        | Alternative | Question | Demonstrative,

    Any = uint.MaxValue,
}
