namespace Vista.Gateway.Store;

/// <summary>A place outside the process where exchanges last. What fails throws <see cref="StoreUnavailableException"/>.</summary>
internal interface IExchangeRecords : IExchangeReader
{
    /// <summary>Gets what the log calls the place.</summary>
    string Name { get; }

    /// <summary>Gets whether the place is on this machine. It then answers at once, and its faults tell nothing of a network.</summary>
    bool IsLocal { get; }

    bool IsConnected { get; }

    /// <summary>Writes exchanges that have been masked, in order, and drops the oldest ones beyond the bounds.</summary>
    Task AddAsync(IReadOnlyList<StoredExchange> masked);

    /// <summary>Writes masked exchanges over the records with their ids, where those are still kept.</summary>
    Task ReviseAsync(IReadOnlyList<StoredExchange> masked);

    /// <summary>Fails as <see cref="AddAsync"/> would, and leaves nothing behind.</summary>
    Task ProbeAsync();

    /// <summary>Names the cause of a failure in fixed words, which quote no setting and no stored text.</summary>
    string Explain(Exception exception);
}
