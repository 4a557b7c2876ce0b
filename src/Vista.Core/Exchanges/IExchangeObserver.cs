namespace Vista.Exchanges;

/// <summary>Is told of every exchange that ends. Register one as a service to store or forward reports.</summary>
public interface IExchangeObserver
{
    /// <summary>
    /// Takes a finished exchange. This runs on the call's own thread, so it must not block. An exception is counted and goes no further.
    /// </summary>
    /// <param name="report">The report, which no longer changes.</param>
    void OnCompleted(ExchangeReport report);
}
