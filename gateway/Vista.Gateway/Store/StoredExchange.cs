using System.Text.Json.Serialization;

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

    public string? Source { get; init; }

    public string? Answer { get; init; }

    public GapReport? Gap { get; init; }

    /// <summary>Gets about how many bytes of memory the exchange holds.</summary>
    [JsonIgnore]
    public int Size { get; init; }

    /// <summary>Gives the texts that a search looks in. <see cref="Masking.Mask(StoredExchange)"/> must cover each.</summary>
    public IEnumerable<string> Texts() => Messages.Select(message => message.Text).Append(Source).Append(Answer).OfType<string>();

    public string LastUserText() => Messages.LastOrDefault(message => message is { Role: MessageRole.User, Text.Length: > 0 })?.Text ?? "";
}
