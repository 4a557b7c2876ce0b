namespace Vista.Stripping;

/// <summary>How a word is written and where it stands.</summary>
[Flags]
internal enum WordShape : byte
{
    None = 0,
    Capitalized = 1 << 0,
    InnerCapital = 1 << 1,
    NotAscii = 1 << 2,
    StartsClause = 1 << 3,
    StartsSentence = 1 << 4,
    StartsParagraph = 1 << 5,
    AfterComma = 1 << 6,
    AfterColon = 1 << 7,
}
