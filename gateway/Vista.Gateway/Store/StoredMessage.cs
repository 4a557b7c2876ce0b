using Vista.Exchanges;

namespace Vista.Gateway.Store;

/// <summary>A message as the caller wrote it, and what stripping and compression took from it.</summary>
internal sealed record StoredMessage(MessageRole Role, string Text, IReadOnlyList<TextSpan> Removed, string? StripSkipped)
{
    public IReadOnlyList<TextSpan> Compressed { get; init; } = [];

    public IReadOnlyList<ToolCall> ToolCalls { get; init; } = [];

    /// <summary>Gets the names of the tools whose results it holds.</summary>
    public IReadOnlyList<string> ResultOf { get; init; } = [];
}
