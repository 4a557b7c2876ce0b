namespace Vista.Exchanges;

/// <summary>A stretch of a text, and what takes its place.</summary>
/// <param name="Span">The stretch, in the original text.</param>
/// <param name="Text">The new text, which is empty for a deletion.</param>
public readonly record struct TextReplacement(TextSpan Span, string Text);
