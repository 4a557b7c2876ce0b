namespace Vista.Gateway.Store;

/// <summary>A message as the caller wrote it, and what stripping took from it.</summary>
internal sealed record StoredMessage(MessageRole Role, string Text, IReadOnlyList<TextSpan> Removed, string? StripSkipped);
