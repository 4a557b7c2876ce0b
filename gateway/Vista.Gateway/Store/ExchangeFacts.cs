namespace Vista.Gateway.Store;

/// <summary>
/// What totals are made from: an exchange's labels and numbers, and no text. A new number needs only a <see cref="Fact"/> and a line in
/// <see cref="Of"/>. A figure that is unknown, or newer than the record, is absent.
/// </summary>
internal readonly record struct ExchangeFacts(string Id, string? Template, string? Model, string? Route, Figure[] Figures)
{
    /// <summary>How many places among the passages <see cref="Fact.PlacesUsed"/> has a bit for.</summary>
    public const int Places = 32;

    /// <param name="exchange">An exchange that may lack its messages, source and answer.</param>
    public static ExchangeFacts Of(StoredExchange exchange)
    {
        var summary = exchange.Summary;
        List<Figure> figures = [];
        Add(Fact.DurationMs, summary.DurationMs);
        Add(Fact.InputTokens, summary.InputTokens);
        Add(Fact.OutputTokens, summary.OutputTokens);
        Add(Fact.Failed, summary.Error is null ? 0 : 1);
        Add(Fact.Unsupported, summary.Verdict switch { null or GapVerdict.Skipped => null, GapVerdict.Unsupported => 1, _ => 0 });
        Add(Fact.CachedTokens, summary.CachedTokens);
        Add(Fact.Cost, summary.Cost);
        Add(Fact.PrefixKept, exchange.Prefix?.Kept);
        Add(Fact.PrefixEndsAtDate, exchange.Prefix is { EndsAtDate: true } ? 1 : null);
        Add(summary.DryRun ? Fact.StripWouldSave : Fact.StripSaved,
            exchange.Compression is null ? summary.TokensSaved : exchange.TokensStripped);
        if (exchange.Compression is { } compression)
        {
            Add(compression.DryRun ? Fact.CompressWouldSave : Fact.CompressSaved, compression.TokensSaved);
            Add(Fact.CompressRatio, CompressLevel.TryParse(compression.Level, out var level) ? level.Ratio : null);
            Add(Fact.EvidenceKept, compression.EvidenceKept switch { true => 1, false => 0, null => null });
        }

        if (exchange.Gap?.Passages is [_, ..] passages)
        {
            List<int> used = [.. passages.Where(passage => passage.IsUsed).Select(passage => passage.Number)];
            Add(Fact.PassagesSent, passages.Count);
            Add(Fact.PassagesUsed, used.Count);
            Add(Fact.LastPlaceUsed, used.Count > 0 ? used[^1] : null);
            Add(Fact.PlacesUsed, used.Where(number => number <= Places).Sum(number => 1L << (number - 1)));
        }

        foreach (var part in exchange.Parts)
        {
            Add(Fact.PartTokens + (byte)part.Kind, part.Tokens);
            Add(Fact.PartCached + (byte)part.Kind, part.Cached > 0 ? part.Cached : null);
        }

        return new(summary.Id, summary.Template, summary.Model, summary.Route, [.. figures]);

        void Add(Fact fact, double? value)
        {
            if (value is { } known)
            {
                figures.Add(new(fact, known));
            }
        }
    }
}
