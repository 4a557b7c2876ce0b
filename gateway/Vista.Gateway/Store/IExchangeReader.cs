namespace Vista.Gateway.Store;

/// <summary>Gives back exchanges with their secrets masked. Reads that fail throw <see cref="StoreUnavailableException"/>.</summary>
internal interface IExchangeReader
{
    /// <summary>Gives the exchanges that match, the one that ended last first.</summary>
    Task<List<ExchangeSummary>> ListAsync(ExchangeQuery query, CancellationToken cancellationToken = default);

    Task<StoredExchange?> FindAsync(string id);

    /// <summary>Visits the facts of every exchange, one at a time, the one that ended last first. It reads no text, and is quick.</summary>
    Task ScanAsync(Action<ExchangeFacts> visit, CancellationToken cancellationToken = default);
}
