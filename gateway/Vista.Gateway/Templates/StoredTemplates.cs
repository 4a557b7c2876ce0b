using Vista.Gateway.Store;

namespace Vista.Gateway.Templates;

/// <summary>Reads an exchange of each template that a store has, so that a gateway that starts goes on with the same ids.</summary>
internal static class StoredTemplates
{
    private const int Most = 200;

    // Calls are served meanwhile, but their records wait.
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(2);

    public static async Task<List<StoredExchange>> ReadAsync(IExchangeReader store)
    {
        List<StoredExchange> found = [];
        using var timeout = new CancellationTokenSource(Patience);
        try
        {
            foreach (var totals in (await TemplateSurvey.TakeAsync(store, timeout.Token).WaitAsync(timeout.Token)).Largest(Most))
            {
                // A prompt that was cut to fit reads differently.
                if (await store.FindAsync(totals.Earliest).WaitAsync(timeout.Token) is { TextKept: true, Truncated: false } exchange)
                {
                    found.Add(exchange);
                }
            }
        }
        catch (Exception exception) when (exception is StoreUnavailableException or OperationCanceledException)
        {
            // The store's health names the cause, and most ids are the same without it.
        }

        return found;
    }
}
