namespace Vista.Exchanges;

/// <summary>Is told of every exchange that ends. Register one as a service to store or forward reports.</summary>
public interface IExchangeObserver
{
    /// <summary>
    /// Takes a finished exchange. This runs on the call's own thread, so it must not block. An exception is counted and goes no further.
    /// </summary>
    /// <param name="report">The report, which no longer changes.</param>
    void OnCompleted(ExchangeReport report);

    /// <summary>Takes an exchange again, once the judge that it did not wait for is done. It must not block either.</summary>
    /// <param name="report">A copy of the report that <see cref="OnCompleted"/> had, with the final gap check.</param>
    void OnJudged(ExchangeReport report)
    {
    }
}
