namespace Vista.Languages;

/// <summary>How a word is written.</summary>
[Flags]
internal enum WordShape : byte
{
    None = 0,

    /// <summary>Its first letter is a capital.</summary>
    Capitalized = 1 << 0,

    /// <summary>Another is.</summary>
    InnerCapital = 1 << 1,

    NotAscii = 1 << 2,
}
