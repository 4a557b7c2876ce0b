namespace Vista.Gateway.Store;

/// <summary>
/// Knows whether Redis takes writes, and logs each new reason why it does not. A connection alone proves nothing, so it tries a write
/// at start-up, and every second while something is wrong: a gateway with no traffic must not be taken for healthy, nor stay degraded.
/// </summary>
internal sealed partial class RedisHealth(RedisRecords records, ILogger<RedisHealth> logger) : BackgroundService
{
    private const string Untried = "";

    private string? _fault = Untried;

    public bool IsAvailable => Volatile.Read(ref _fault) is null && records.IsConnected;

    /// <summary>Notes how a write ended: with one of <see cref="RedisFaults"/>, or null when it worked.</summary>
    public void Report(string? fault)
    {
        var before = Interlocked.Exchange(ref _fault, fault);
        if (fault is not null && fault != before)
        {
            Failing(fault);
        }
        else if (fault is null && before is not (null or Untried))
        {
            Recovered();
        }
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
                Report(RedisFaults.Explain(exception));
            }
        }
    }

    [LoggerMessage(LogLevel.Warning, "Cannot write to Redis. {Cause} Calls are not affected.")]
    private partial void Failing(string cause);

    [LoggerMessage(LogLevel.Information, "Writing to Redis again.")]
    private partial void Recovered();
}
