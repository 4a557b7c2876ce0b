using System.Diagnostics.Metrics;
using System.Threading.Channels;
using Vista.Telemetry;

namespace Vista.Gateway.Store;

/// <summary>Writes to Redis off the request path. What does not fit in its queue, or cannot be written, is dropped and counted.</summary>
internal sealed partial class RedisWriter : IHostedService
{
    private const int MaxQueuedBytes = 64 * 1024 * 1024;
    private const int BatchSize = 64;

    private static readonly TimeSpan DrainTimeout = TimeSpan.FromSeconds(2);
    private static readonly KeyValuePair<string, object?> QueueFull = new(TelemetryNames.Tags.Reason, "queue-full");
    private static readonly KeyValuePair<string, object?> Unavailable = new(TelemetryNames.Tags.Reason, "unavailable");

    private readonly Channel<StoredExchange> _queue = Channel.CreateBounded<StoredExchange>(10_000);
    private readonly RedisRecords _records;
    private readonly ILogger _logger;
    private readonly Counter<long> _dropped;
    private Task _writing = Task.CompletedTask;
    private long _queuedBytes;

    public RedisWriter(RedisRecords records, IMeterFactory meters, ILogger<RedisWriter> logger)
    {
        (_records, _logger) = (records, logger);
        _dropped = meters.Create(TelemetryNames.Source)
            .CreateCounter<long>("vista.store.dropped", "{exchange}", "Exchanges that were not written to Redis.");
    }

    public void Enqueue(StoredExchange exchange)
    {
        var queuedBefore = Interlocked.Add(ref _queuedBytes, exchange.Size) - exchange.Size;
        if (queuedBefore > MaxQueuedBytes || !_queue.Writer.TryWrite(exchange))
        {
            Interlocked.Add(ref _queuedBytes, -exchange.Size);
            _dropped.Add(1, QueueFull);
        }
    }

    public Task StartAsync(CancellationToken cancellationToken)
    {
        // Prometheus sees no increase in a series' first sample, so the series start at zero.
        _dropped.Add(0, QueueFull);
        _dropped.Add(0, Unavailable);
        _writing = Task.Run(WriteAllAsync, CancellationToken.None);
        return Task.CompletedTask;
    }

    /// <summary>Writes what is queued. The host calls this after the server has stopped, so the last calls are kept too.</summary>
    public Task StopAsync(CancellationToken cancellationToken)
    {
        _queue.Writer.TryComplete();
        return Task.WhenAny(_writing, Task.Delay(DrainTimeout, cancellationToken));
    }

    private async Task WriteAllAsync()
    {
        var wasFailing = false;
        var batch = new List<Task<bool>>(BatchSize);
        while (await _queue.Reader.WaitToReadAsync())
        {
            while (batch.Count < BatchSize && _queue.Reader.TryRead(out var exchange))
            {
                batch.Add(TryWriteAsync(exchange));
            }

            var isFailing = (await Task.WhenAll(batch)).Contains(false);
            batch.Clear();
            if (isFailing && !wasFailing)
            {
                Failing(_logger);
            }
            else if (wasFailing && !isFailing)
            {
                Recovered(_logger);
            }

            wasFailing = isFailing;
        }
    }

    private async Task<bool> TryWriteAsync(StoredExchange exchange)
    {
        try
        {
            await _records.AddAsync(exchange);
            return true;
        }
        catch (Exception)
        {
            _dropped.Add(1, Unavailable);
            return false;
        }
        finally
        {
            Interlocked.Add(ref _queuedBytes, -exchange.Size);
        }
    }

    [LoggerMessage(LogLevel.Warning, "Cannot write to Redis: check that it is up, and its password and memory. Calls are not affected.")]
    private static partial void Failing(ILogger logger);

    [LoggerMessage(LogLevel.Information, "Writing to Redis again.")]
    private static partial void Recovered(ILogger logger);
}
