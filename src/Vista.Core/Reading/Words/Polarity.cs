namespace Vista.Reading;

/// <summary>Whether a text says that a word holds, from surest to least.</summary>
internal enum Polarity : byte
{
    Affirmed,

    /// <summary>Near a condition or a word such as "postponed". It contradicts its opposite, but not its negation.</summary>
    Doubted,

    /// <summary>Near a negation, which may or may not bear on it.</summary>
    Unclear,

    /// <summary>The very word that a negation bears on.</summary>
    Negated,

    /// <summary>A key whose value is null. The text backs neither that it holds nor that it does not.</summary>
    Unknown,
}
