using Microsoft.Extensions.Options;
using Vista.Gateway.Hosting;

namespace Vista.Gateway.Store;

/// <summary>Keeps the latest exchanges in this process, bounded in count, bytes and age. They are masked as they are read.</summary>
internal sealed class MemoryExchangeStore : IExchangeStore, IDisposable
{
    private static readonly TimeSpan SweepPeriod = TimeSpan.FromSeconds(10);

    private readonly Lock _lock = new();
    private readonly Queue<PackedExchange> _oldestFirst = new();
    private readonly Dictionary<string, PackedExchange> _byId = [];
    private readonly IOptionsMonitor<GatewayOptions> _options;
    private readonly TimeProvider _time;
    private readonly ITimer _sweeper;
    private long _bytes;

    public MemoryExchangeStore(IOptionsMonitor<GatewayOptions> options, TimeProvider time)
    {
        (_options, _time) = (options, time);

        // Without it, an idle gateway would hold prompts in memory past their age.
        _sweeper = time.CreateTimer(_ => Sweep(), null, SweepPeriod, SweepPeriod);
    }

    public bool IsAvailable => true;

    public void Add(StoredExchange exchange)
    {
        var (limits, now) = (_options.CurrentValue.Store, _time.GetTimestamp());
        var packed = new PackedExchange(exchange, now);
        lock (_lock)
        {
            _oldestFirst.Enqueue(packed);
            _byId[packed.Id] = packed;
            _bytes += packed.Size;
            Evict(limits, now);
        }
    }

    public ValueTask<IReadOnlyList<ExchangeSummary>> ListAsync(int limit)
    {
        Sweep();
        StoredExchange[] latest;
        lock (_lock)
        {
            latest = [.. _oldestFirst.Reverse().Take(limit).Select(packed => packed.UnpackStart(Masking.PreviewReach))];
        }

        return new([.. latest.Select(Masking.MaskSummary)]);
    }

    public ValueTask<StoredExchange?> FindAsync(string id)
    {
        Sweep();
        StoredExchange? exchange;
        lock (_lock)
        {
            exchange = _byId.GetValueOrDefault(id)?.Unpack();
        }

        return new(exchange is null ? null : Masking.Mask(exchange));
    }

    public void Dispose() => _sweeper.Dispose();

    private void Sweep()
    {
        lock (_lock)
        {
            Evict(_options.CurrentValue.Store, _time.GetTimestamp());
        }
    }

    private void Evict(StoreOptions limits, long now)
    {
        while (_oldestFirst.TryPeek(out var oldest)
            && (_oldestFirst.Count > limits.MaxCount
                || _bytes > limits.MaxBytes
                || _time.GetElapsedTime(oldest.AddedAt, now) > limits.MaxAge))
        {
            _oldestFirst.Dequeue();
            _byId.Remove(oldest.Id);
            _bytes -= oldest.Size;
            oldest.Dispose();
        }
    }
}
