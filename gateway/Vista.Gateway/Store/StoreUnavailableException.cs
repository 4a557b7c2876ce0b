namespace Vista.Gateway.Store;

/// <summary>The store cannot be used. It carries no inner exception, whose message could quote the connection's settings.</summary>
/// <param name="store">What to call the store.</param>
/// <param name="cause">One of <see cref="RedisFaults"/> or <see cref="SqliteFaults"/>.</param>
internal sealed class StoreUnavailableException(string store, string cause)
    : Exception($"{store} cannot be used. {cause} Calls are still forwarded, and Vista keeps trying.")
{
    public string Cause => cause;
}
