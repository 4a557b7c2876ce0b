namespace Vista;

/// <summary>Which requests get the limits, time-out, JSON errors and exact forwarding that calls to an LLM provider need.</summary>
public enum ProxyScope
{
    /// <summary>Only calls that ask a model for an answer. This suits a proxy that serves other things too.</summary>
    Generations,

    /// <summary>Every request, such as embeddings, uploads and WebSockets. This suits a route that leads to a provider.</summary>
    AllRequests,

    /// <summary>None, and nothing is read.</summary>
    Off,
}
