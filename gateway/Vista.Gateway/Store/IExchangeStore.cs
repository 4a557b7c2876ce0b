namespace Vista.Gateway.Store;

/// <summary>Keeps recent exchanges. What it gives back has its secrets masked.</summary>
internal interface IExchangeStore
{
    /// <summary>Gets whether the store keeps what it is given. Reads that fail throw <see cref="StoreUnavailableException"/>.</summary>
    bool IsAvailable { get; }

    /// <summary>Keeps an exchange. This runs on the call's own thread, and never waits.</summary>
    void Add(StoredExchange exchange);

    /// <summary>Gives the exchanges that ended last, the latest first.</summary>
    ValueTask<IReadOnlyList<ExchangeSummary>> ListAsync(int limit);

    ValueTask<StoredExchange?> FindAsync(string id);
}
