namespace Vista.Prompts;

/// <summary>One retrieved or attached piece of a prompt's material.</summary>
/// <param name="Message">The index of its message.</param>
/// <param name="Span">Where it is in that message's text, with its label and its tags.</param>
/// <param name="Body">Where its own text is, within <paramref name="Span"/>. In JSON, that is the inside of its longest string.</param>
/// <param name="Title">Its title or the name of its source, or "".</param>
internal sealed record Passage(int Message, TextSpan Span, TextSpan Body, string Title);
