namespace Vista;

/// <summary>What Vista does with the calls of a kernel or a chat client.</summary>
public sealed class VistaClientOptions : VistaOptions
{
    /// <summary>
    /// Gets or sets what is given each exchange as it ends, streamed or not. It runs on the call's own thread, so it should be quick.
    /// An exception from it is counted and goes no further. The default is null.
    /// </summary>
    public Action<ExchangeReport>? OnReport { get; set; }
}
