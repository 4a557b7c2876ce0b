namespace Vista.Gaps;

/// <summary>Whether a text says that a word holds.</summary>
internal enum Polarity : byte
{
    Affirmed,

    /// <summary>Near a negation or a condition. It contradicts nothing.</summary>
    Unclear,

    /// <summary>The very word that a negation bears on.</summary>
    Negated,
}
