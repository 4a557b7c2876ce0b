namespace Vista.Exchanges;

/// <summary>What a host knows of a call once it has ended.</summary>
public sealed record ExchangeAnswer
{
    /// <summary>The most characters of <see cref="ErrorMessage"/> that are kept.</summary>
    public const int MaxErrorMessageLength = 1024;

    /// <summary>Gets how the call ended. Text whose finish reason names a tool, a refusal or an error counts as that.</summary>
    public AnswerKind Kind { get; init; }

    /// <summary>Gets the text of the first choice. A host need collect it only when <see cref="Exchange.ExpectsSummary"/>.</summary>
    public string? Text { get; init; }

    /// <summary>Gets the tools that the first choice calls, by name and size.</summary>
    public IReadOnlyList<ToolCall> ToolCalls { get; init; } = [];

    /// <summary>Gets the provider's id for the answer.</summary>
    public string? Id { get; init; }

    /// <summary>Gets the model that answered.</summary>
    public string? Model { get; init; }

    /// <summary>Gets why each choice ended, in the provider's words.</summary>
    public IReadOnlyList<string> FinishReasons { get; init; } = [];

    /// <summary>Gets the tokens that the prompt used, cached ones included.</summary>
    public long? InputTokens { get; init; }

    /// <summary>Gets the tokens that the answer used.</summary>
    public long? OutputTokens { get; init; }

    /// <summary>Gets the input tokens that came from the provider's cache.</summary>
    public long? CacheReadTokens { get; init; }

    /// <summary>Gets the input tokens that were written to the provider's cache, where it reports them.</summary>
    public long? CacheWriteTokens { get; init; }

    /// <summary>Gets how long the first chunk of a stream took.</summary>
    public TimeSpan? TimeToFirstChunk { get; init; }

    /// <summary>Gets the address that the call went to. Only its host and port are reported.</summary>
    public Uri? Server { get; init; }

    /// <summary>Gets a short name for a failure, such as a status code or an exception's type. It becomes a metric label.</summary>
    public string? ErrorType { get; init; }

    /// <summary>Gets what the provider said of a failure. It may quote the prompt or a key, so it enters no telemetry or log.</summary>
    public string? ErrorMessage { get; init => field = value.Clip(MaxErrorMessageLength); }
}
