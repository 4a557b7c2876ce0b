namespace Vista.Gateway.Store;

/// <summary>
/// What totals are made from: an exchange's labels and numbers, and no text. A new number needs only a <see cref="Fact"/> and a line in
/// <see cref="Of"/>. A figure that is unknown, or newer than the record, is absent.
/// </summary>
internal readonly record struct ExchangeFacts(string? Template, string? Model, string? Route, Figure[] Figures)
{
    /// <param name="exchange">An exchange that may lack its messages, source and answer.</param>
    public static ExchangeFacts Of(StoredExchange exchange)
    {
        var summary = exchange.Summary;
        List<Figure> figures = [];
        Add(Fact.DurationMs, summary.DurationMs);
        Add(Fact.InputTokens, summary.InputTokens);
        Add(Fact.OutputTokens, summary.OutputTokens);
        Add(Fact.TokensSaved, summary.TokensSaved);
        Add(Fact.Failed, summary.Error is null ? 0 : 1);
        Add(Fact.Unsupported, summary.Verdict switch { null or GapVerdict.Skipped => null, GapVerdict.Unsupported => 1, _ => 0 });
        return new(summary.Template, summary.Model, summary.Route, [.. figures]);

        void Add(Fact fact, double? value)
        {
            if (value is { } known)
            {
                figures.Add(new(fact, known));
            }
        }
    }
}
