namespace Vista.Reading;

/// <summary>What the marks before a token say of its place.</summary>
[Flags]
internal enum Break : byte
{
    None = 0,
    StartsClause = 1 << 0,
    StartsSentence = 1 << 1,
    StartsParagraph = 1 << 2,
    AfterComma = 1 << 3,
    AfterColon = 1 << 4,
}
