namespace Vista;

/// <summary>A stretch of one of the caller's messages, whose parts have a line break between them.</summary>
/// <param name="Message">The index of the message, from 0.</param>
/// <param name="Start">Its offset in the message's text, in UTF-16 code units.</param>
/// <param name="Length">Its length, in UTF-16 code units.</param>
public sealed record PromptSpan(int Message, int Start, int Length);
