namespace Vista.Gateway.Store;

/// <summary>The store cannot be used. It carries no inner exception, whose message could quote the connection's settings.</summary>
/// <param name="cause">One of <see cref="RedisFaults"/>.</param>
internal sealed class StoreUnavailableException(string cause)
    : Exception($"Redis cannot be used. {cause} Calls are still forwarded, and Vista keeps trying.")
{
    public string Cause => cause;
}
