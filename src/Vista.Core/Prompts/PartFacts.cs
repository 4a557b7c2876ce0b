namespace Vista.Exchanges;

/// <summary>What a host knows of one text of a message. The default stands for a plain text.</summary>
public readonly record struct PartFacts
{
    /// <summary>Gets the call that this text answers, or null when it is no tool's result or the request does not name the tool.</summary>
    public ToolCall? ResultOf { get; init; }

    /// <summary>Gets whether the caller asked the provider to cache the prompt up to here, with this text as its last.</summary>
    public bool EndsCachedPrefix { get; init; }

    /// <summary>Gets whether the text is sent as a JSON value and not as a string, so that an edit must leave it valid JSON.</summary>
    public bool IsJson { get; init; }

    /// <summary>
    /// Gets why this text must not be edited, or null when it may be. It is a short, fixed name, such as <c>cited</c> for a document
    /// that is cited by offset or block. <see cref="ExchangeRequest.ReadOnlyReason"/> applies as well.
    /// </summary>
    public string? ReadOnlyReason { get; init; }
}
