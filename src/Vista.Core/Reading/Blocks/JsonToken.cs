namespace Vista.Reading;

/// <summary>What a <see cref="JsonScanner"/> has come to.</summary>
internal enum JsonToken
{
    None,

    /// <summary>The bracket or brace that opens an array or an object.</summary>
    Open,

    Close,
    Key,
    Text,

    /// <summary>A number, a truth value or a null.</summary>
    Literal,
}
