namespace Vista.Gateway.Store;

/// <summary>Which exchanges to list. Each condition that is set must hold.</summary>
/// <param name="Limit">The most to give.</param>
internal sealed record ExchangeQuery(int Limit)
{
    /// <summary>Gets the id of the exchange that the list goes on from. If it has left the store, so has every older one.</summary>
    public string? After { get; init; }

    /// <summary>Gets the only exchanges that are wanted.</summary>
    public IReadOnlySet<string>? Ids { get; init; }

    public TextSearch? Search { get; init; }

    public string? Template { get; init; }

    public string? Model { get; init; }

    public GapVerdict? Verdict { get; init; }

    public string? User { get; init; }

    public string? Session { get; init; }

    /// <summary>Tells whether the conditions on labels hold, which need no text.</summary>
    public bool Admits(ExchangeSummary summary) =>
        (Ids is null || Ids.Contains(summary.Id))
        && (Template is null || Template == summary.Template)
        && (Model is null || Model == summary.Model)
        && (Verdict is null || Verdict == summary.Verdict)
        && (User is null || User == summary.User)
        && (Session is null || Session == summary.Session);
}
