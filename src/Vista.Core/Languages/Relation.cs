namespace Vista.Languages;

/// <summary>How the <see cref="Thesaurus"/> relates one word to another, from weakest to strongest.</summary>
internal enum Relation : byte
{
    None,

    /// <summary>Both are kinds of one thing, as "mine" and "quarry" are.</summary>
    Sibling,

    /// <summary>It is a kind of the other.</summary>
    Narrower,

    /// <summary>The other is a kind of it.</summary>
    Broader,

    /// <summary>It means much the same as an opposite of the other, as "costly" does of "cheap".</summary>
    Contrast,

    Opposite,

    /// <summary>One is derived from the other, as "closure" is from "close".</summary>
    Derived,

    Synonym,
}
