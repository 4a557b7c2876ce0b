namespace Vista.Gateway.Store;

/// <summary>
/// Knows whether the store takes writes, and logs each new reason why it does not. A connection alone proves nothing, so it tries a write
/// at start-up, and every second while something is wrong: a gateway with no traffic must not be taken for healthy, nor stay degraded.
/// </summary>
internal sealed partial class StoreHealth(IExchangeRecords records, ILogger<StoreHealth> logger) : BackgroundService
{
    private const string Untried = "";

    private static readonly TimeSpan StartPatience = TimeSpan.FromSeconds(2);

    private readonly TaskCompletionSource _tried = new(TaskCreationOptions.RunContinuationsAsynchronously);
    private string? _fault = Untried;

    public bool IsAvailable => Volatile.Read(ref _fault) is null && records.IsConnected;

    /// <summary>Gets why the last write failed, as a sentence that names the store, or null.</summary>
    public string? Fault => Volatile.Read(ref _fault) is { Length: > 0 } cause ? $"The store takes no writes. {cause}" : null;

    public override async Task StartAsync(CancellationToken cancellationToken)
    {
        await base.StartAsync(cancellationToken);
        if (records.IsLocal)
        {
            // So that the first reader finds a file, and a fault in it is named before the gateway says that it is ready.
            await Task.WhenAny(_tried.Task, Task.Delay(StartPatience, cancellationToken));
        }
    }

    /// <summary>Notes how a write ended: with its cause from <see cref="IExchangeRecords.Explain"/>, or null when it worked.</summary>
    public void Report(string? fault)
    {
        var before = Interlocked.Exchange(ref _fault, fault);
        if (fault is not null && fault != before)
        {
            Failing(records.Name, fault);
        }
        else if (fault is null && before is not (null or Untried))
        {
            Recovered(records.Name);
        }

        _tried.TrySetResult();
    }

    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        using var timer = new PeriodicTimer(TimeSpan.FromSeconds(1));

        // The loop ends without an exception, which the host would log as a crash after a failed start.
        await using var stop = stoppingToken.Register(timer.Dispose);
        do
        {
            if (!IsAvailable)
            {
                await ProbeAsync(stoppingToken);
            }
        }
        while (await timer.WaitForNextTickAsync(CancellationToken.None));
    }

    private async Task ProbeAsync(CancellationToken stoppingToken)
    {
        try
        {
            await records.ProbeAsync().WaitAsync(stoppingToken);
            Report(null);
        }
        catch (Exception exception)
        {
            if (!stoppingToken.IsCancellationRequested)
            {
                Report(records.Explain(exception));
            }
        }
    }

    [LoggerMessage(LogLevel.Warning, "Cannot write to {Store}. {Cause} Calls are not affected.")]
    private partial void Failing(string store, string cause);

    [LoggerMessage(LogLevel.Information, "Writing to {Store} again.")]
    private partial void Recovered(string store);
}
