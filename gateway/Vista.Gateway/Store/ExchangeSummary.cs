namespace Vista.Gateway.Store;

/// <summary>An exchange as the list shows it. Its JSON is part of both the API and the stored record.</summary>
internal sealed record ExchangeSummary
{
    public required string Id { get; init; }

    public DateTimeOffset StartedAt { get; init; }

    public string? Route { get; init; }

    public string? Provider { get; init; }

    public string? Operation { get; init; }

    public string? Model { get; init; }

    /// <summary>Gets the id of the prompt's template.</summary>
    public string? Template { get; init; }

    /// <summary>Gets the masked start of the template's fixed text, as this call had it.</summary>
    public string? TemplateText { get; init; }

    /// <summary>Gets the request's user, as a <see cref="CallerLabel"/>.</summary>
    public string? User { get; init; }

    /// <summary>Gets the request's session, as a <see cref="CallerLabel"/>.</summary>
    public string? Session { get; init; }

    public bool Streaming { get; init; }

    public double DurationMs { get; init; }

    public double OverheadMs { get; init; }

    public string? Error { get; init; }

    public long? InputTokens { get; init; }

    public long? OutputTokens { get; init; }

    public long? CachedTokens { get; init; }

    public long? CacheWriteTokens { get; init; }

    /// <summary>Gets the cost by the prices that were set when the call ended, or null without any.</summary>
    public double? Cost { get; init; }

    public StripLevel Strip { get; init; }

    public bool DryRun { get; init; }

    public int? TokensSaved { get; init; }

    public GapVerdict? Verdict { get; init; }

    public double? Coverage { get; init; }

    public double? Support { get; init; }

    public double? Risk { get; init; }

    /// <summary>Gets whether the answer was checked as one to a question, so that coverage and missing concepts decide nothing.</summary>
    public bool Grounded { get; init; }

    public JudgeOutcome? Judge { get; init; }

    public required IReadOnlyList<string> Skipped { get; init; }

    public required IReadOnlyList<TopWord> TopWords { get; init; }

    /// <summary>Gets which of the stored messages the top words are of, unless that is the last user text or was not kept.</summary>
    public int? TopWordsMessage { get; init; }

    /// <summary>Gets whether the vectors know so little of that text that the top words mean little.</summary>
    public bool BarelyKnown { get; init; }

    /// <summary>Gets the start of a question that came with material, or else, once masked, of the last user text.</summary>
    public string? Preview { get; init; }
}
