using Microsoft.Extensions.Options;
using Vista.Gateway.Hosting;

namespace Vista.Gateway.Store;

/// <summary>Keeps the latest exchanges in this process, bounded in count, bytes and age. They are masked as they are read.</summary>
internal sealed class MemoryExchangeStore : IExchangeStore, IDisposable
{
    private readonly Lock _lock = new();
    private readonly Queue<PackedExchange> _oldestFirst = new();
    private readonly Dictionary<string, PackedExchange> _byId = [];
    private readonly IOptionsMonitor<GatewayOptions> _options;
    private readonly TimeProvider _time;
    private readonly StoreOptions? _ceiling;
    private readonly ITimer _sweeper;
    private long _bytes;

    /// <param name="options">The bounds.</param>
    /// <param name="time">The clock.</param>
    /// <param name="ceiling">A count and a size that hold whatever the settings say.</param>
    public MemoryExchangeStore(IOptionsMonitor<GatewayOptions> options, TimeProvider time, StoreOptions? ceiling = null)
    {
        (_options, _time, _ceiling) = (options, time, ceiling);

        // Without it, an idle gateway would hold prompts in memory past their age.
        _sweeper = time.CreateTimer(_ => Sweep(), null, StoreOptions.SweepPeriod, StoreOptions.SweepPeriod);
    }

    public bool IsAvailable => true;

    public string? Problem => null;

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

    public void Revise(StoredExchange exchange)
    {
        lock (_lock)
        {
            if (_byId.TryGetValue(exchange.Summary.Id, out var packed))
            {
                _bytes -= packed.Size;
                packed.Revise(exchange);
                _bytes += packed.Size;
            }
        }
    }

    public Task<List<ExchangeSummary>> ListAsync(ExchangeQuery query, CancellationToken cancellationToken = default)
    {
        var latestFirst = LatestFirst(cancellationToken);
        var rest = query.After is null ? latestFirst : latestFirst.SkipWhile(packed => packed.Id != query.After).Skip(1);
        var summaries = rest.Where(packed => query.Admits(packed.Shell.Summary)).Select(packed => Summarize(packed, query.Search));
        return Task.FromResult(summaries.OfType<ExchangeSummary>().Take(query.Limit).ToList());
    }

    public Task<StoredExchange?> FindAsync(string id)
    {
        Sweep();
        return Task.FromResult(Read(id, packed => packed.Unpack()) is { } exchange ? Masking.Mask(exchange) : null);
    }

    public Task ScanAsync(Action<ExchangeFacts> visit, CancellationToken cancellationToken = default)
    {
        foreach (var packed in LatestFirst(cancellationToken))
        {
            visit(ExchangeFacts.Of(packed.Shell));
        }

        return Task.CompletedTask;
    }

    public void Dispose() => _sweeper.Dispose();

    // Calls wait for the lock, so a reader takes it for one exchange at a time.
    private IEnumerable<PackedExchange> LatestFirst(CancellationToken cancellationToken)
    {
        Sweep();
        PackedExchange[] all;
        lock (_lock)
        {
            all = _oldestFirst.ToArray();
        }

        for (var i = all.Length - 1; i >= 0; i--)
        {
            cancellationToken.ThrowIfCancellationRequested();
            yield return all[i];
        }
    }

    /// <summary>Gives null for an exchange that the search does not find, or that has gone meanwhile.</summary>
    private ExchangeSummary? Summarize(PackedExchange listed, TextSearch? search)
    {
        var exchange = Read(listed.Id, packed => search is null ? packed.UnpackStart(Masking.PreviewReach) : packed.Unpack());
        return exchange is not null && (search is null || (search.MayMatch(exchange) && search.Matches(Masking.Mask(exchange))))
            ? Masking.MaskSummary(exchange)
            : null;
    }

    private StoredExchange? Read(string id, Func<PackedExchange, StoredExchange> unpack)
    {
        lock (_lock)
        {
            return _byId.TryGetValue(id, out var packed) ? unpack(packed) : null;
        }
    }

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
            && (_oldestFirst.Count > Math.Min(limits.MaxCount, (_ceiling ?? limits).MaxCount)
                || _bytes > Math.Min(limits.MaxBytes, (_ceiling ?? limits).MaxBytes)
                || _time.GetElapsedTime(oldest.AddedAt, now) > limits.MaxAge))
        {
            _oldestFirst.Dequeue();
            _byId.Remove(oldest.Id);
            _bytes -= oldest.Size;
            oldest.Dispose();
        }
    }
}
