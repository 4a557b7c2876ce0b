namespace Vista.Gateway.Store;

/// <summary>Keeps recent exchanges.</summary>
internal interface IExchangeStore : IExchangeReader
{
    /// <summary>Gets whether the store keeps what it is given.</summary>
    bool IsAvailable { get; }

    /// <summary>Gets why it does not, where anyone may be told.</summary>
    string? Problem { get; }

    /// <summary>Keeps an exchange. This may run on the call's own thread, and never waits.</summary>
    void Add(StoredExchange exchange);

    /// <summary>Replaces the results of an exchange that is still kept. Its text, place and age stay. This never waits.</summary>
    void Revise(StoredExchange exchange);
}
