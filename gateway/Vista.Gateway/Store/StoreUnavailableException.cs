namespace Vista.Gateway.Store;

/// <summary>The store cannot be reached. It carries no cause, whose message could quote the connection's settings.</summary>
internal sealed class StoreUnavailableException()
    : Exception("Redis cannot be reached. Calls are still forwarded, and Vista keeps trying.");
