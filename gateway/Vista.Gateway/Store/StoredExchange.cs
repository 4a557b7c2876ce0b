using System.Text.Json.Serialization;
using Vista.Exchanges;
using Vista.Gateway.Templates;
using Vista.Prompts;

namespace Vista.Gateway.Store;

/// <summary>The text and results of an exchange. Scores are many times its size, so they are worked out again on demand.</summary>
internal sealed record StoredExchange
{
    public required ExchangeSummary Summary { get; init; }

    public bool TextKept { get; init; }

    /// <summary>Gets whether text was cut to fit. Offsets in <see cref="Gap"/> may then point past its end.</summary>
    public bool Truncated { get; init; }

    public required IReadOnlyList<string> Warnings { get; init; }

    public required IReadOnlyList<StoredMessage> Messages { get; init; }

    /// <summary>Gets how many of the caller's first messages did not fit. <see cref="Gap"/> still counts them.</summary>
    public int MessagesDropped { get; init; }

    public IReadOnlyList<PromptPart> Parts { get; init; } = [];

    /// <summary>Gets the passages, or null when they are to be read from the messages.</summary>
    public IReadOnlyList<StoredPassage>? Passages { get; init; }

    public IReadOnlyList<ToolDefinition> Tools { get; init; } = [];

    public int? TokensStripped { get; init; }

    public StoredCompression? Compression { get; init; }

    public SharedPrefix? Prefix { get; init; }

    public string? Source { get; init; }

    public string? Answer { get; init; }

    /// <summary>Gets whether the answer is missing only because <see cref="StoreOptions.KeepAnswers"/> was off.</summary>
    public bool AnswerNotKept { get; init; }

    public IReadOnlyList<ToolCall> AnswerToolCalls { get; init; } = [];

    public string? ErrorMessage { get; init; }

    public GapReport? Gap { get; init; }

    /// <summary>Gets about how many bytes of memory the exchange holds.</summary>
    [JsonIgnore]
    public int Size { get; init; }

    /// <summary>Gives the texts that a search looks in. <see cref="Masking.Mask(StoredExchange)"/> must cover each.</summary>
    public IEnumerable<string> Texts() => Messages.Select(message => message.Text)
        .Concat(Messages.SelectMany(message => message.ToolCalls).Concat(AnswerToolCalls)
            .SelectMany(call => new[] { call.Name, call.Arguments }))
        .Concat([Source, Answer, ErrorMessage])
        .OfType<string>();

    public PromptLayout ToPrompt() => new([.. Messages.Select(message => new PromptMessage(message.Role, message.Text))]);

    public string LastUserText() => Messages.LastOrDefault(message => message is { Role: MessageRole.User, Text.Length: > 0 })?.Text ?? "";
}
