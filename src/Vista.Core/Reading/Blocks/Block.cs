namespace Vista.Reading;

/// <summary>A stretch of a document that is not running text.</summary>
internal readonly record struct Block(BlockKind Kind, TextSpan Span);
