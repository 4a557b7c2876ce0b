using System.Diagnostics.Metrics;
using System.Threading.Channels;
using Vista.Telemetry;

namespace Vista.Gateway.Store;

/// <summary>Masks and writes off the request path. What does not fit in its queue, or cannot be written, is dropped and counted.</summary>
internal sealed class StoreWriter : IHostedService
{
    private const int BatchSize = 256;

    private static readonly KeyValuePair<string, object?> QueueFull = new(TelemetryNames.Tags.Reason, "queue-full");
    private static readonly KeyValuePair<string, object?> Unavailable = new(TelemetryNames.Tags.Reason, "unavailable");

    private readonly Channel<Write> _queue = Channel.CreateUnbounded<Write>();
    private readonly Backlog _backlog = new(patience: TimeSpan.FromMilliseconds(250));
    private readonly IExchangeRecords _records;
    private readonly StoreHealth _health;
    private readonly Counter<long> _dropped;
    private Task _writing = Task.CompletedTask;

    public StoreWriter(IExchangeRecords records, StoreHealth health, IMeterFactory meters)
    {
        (_records, _health) = (records, health);
        _dropped = meters.Create(TelemetryNames.Source)
            .CreateCounter<long>("vista.store.dropped", "{exchange}", "Exchanges that were not written to the store.");
    }

    public void Enqueue(StoredExchange exchange, bool isRevision)
    {
        if (_backlog.IsFull || !_queue.Writer.TryWrite(new(exchange, isRevision)))
        {
            _dropped.Add(1, QueueFull);
            return;
        }

        _backlog.Take(exchange.Size);
    }

    public Task CatchUpAsync(CancellationToken cancellationToken) => _backlog.CatchUpAsync(cancellationToken);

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
        return Backlog.DrainAsync(_writing, cancellationToken);
    }

    private async Task WriteAllAsync()
    {
        var batch = new List<Write>(BatchSize);
        while (await _queue.Reader.WaitToReadAsync())
        {
            while (batch.Count < BatchSize && _queue.Reader.TryRead(out var write))
            {
                batch.Add(write);
            }

            _health.Report(await TryWriteAsync(batch));
            batch.Clear();
        }
    }

    /// <summary>Gives why the exchanges were not written, or null.</summary>
    private async Task<string?> TryWriteAsync(List<Write> batch)
    {
        try
        {
            // A revision is queued after its exchange, so it is never in an earlier batch.
            var masked = batch.ToLookup(write => write.IsRevision, write => Masking.Mask(write.Exchange));
            await _records.AddAsync([.. masked[false]]);
            await (masked.Contains(true) ? _records.ReviseAsync([.. masked[true]]) : Task.CompletedTask);
            return null;
        }
        catch (Exception exception)
        {
            _dropped.Add(batch.Count, Unavailable);
            return _records.Explain(exception);
        }
        finally
        {
            _backlog.Finish(batch.Count, batch.Sum(write => (long)write.Exchange.Size));
        }
    }

    private readonly record struct Write(StoredExchange Exchange, bool IsRevision);
}
