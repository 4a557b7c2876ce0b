using System.Diagnostics.Metrics;
using System.Threading.Channels;
using Vista.Telemetry;

namespace Vista.Gateway.Store;

/// <summary>Writes to Redis off the request path. What does not fit in its queue, or cannot be written, is dropped and counted.</summary>
internal sealed class RedisWriter : IHostedService
{
    private const int MaxQueuedBytes = 64 * 1024 * 1024;
    private const int BatchSize = 64;

    private static readonly TimeSpan DrainTimeout = TimeSpan.FromSeconds(2);
    private static readonly KeyValuePair<string, object?> QueueFull = new(TelemetryNames.Tags.Reason, "queue-full");
    private static readonly KeyValuePair<string, object?> Unavailable = new(TelemetryNames.Tags.Reason, "unavailable");

    private readonly Channel<StoredExchange> _queue = Channel.CreateBounded<StoredExchange>(10_000);
    private readonly RedisRecords _records;
    private readonly RedisHealth _health;
    private readonly Counter<long> _dropped;
    private Task _writing = Task.CompletedTask;
    private long _queuedBytes;

    public RedisWriter(RedisRecords records, RedisHealth health, IMeterFactory meters)
    {
        (_records, _health) = (records, health);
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
        var batch = new List<Task<string?>>(BatchSize);
        while (await _queue.Reader.WaitToReadAsync())
        {
            while (batch.Count < BatchSize && _queue.Reader.TryRead(out var exchange))
            {
                batch.Add(TryWriteAsync(exchange));
            }

            _health.Report((await Task.WhenAll(batch)).FirstOrDefault(fault => fault is not null));
            batch.Clear();
        }
    }

    /// <summary>Gives why the exchange was not written, or null.</summary>
    private async Task<string?> TryWriteAsync(StoredExchange exchange)
    {
        try
        {
            await _records.AddAsync(exchange);
            return null;
        }
        catch (Exception exception)
        {
            _dropped.Add(1, Unavailable);
            return RedisFaults.Explain(exception);
        }
        finally
        {
            Interlocked.Add(ref _queuedBytes, -exchange.Size);
        }
    }
}
