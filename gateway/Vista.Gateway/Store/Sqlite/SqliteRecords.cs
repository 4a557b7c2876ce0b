using Microsoft.Data.Sqlite;
using Microsoft.Extensions.Options;
using Vista.Gateway.Hosting;

namespace Vista.Gateway.Store;

/// <summary>Keeps exchanges in the store file, within the bounds.</summary>
internal sealed class SqliteRecords : IExchangeRecords, IDisposable
{
    // More than most exchanges take, so that a disk with a few free bytes is not taken for mended.
    private const int ProbeBytes = 256 * 1024;

    private readonly SqliteFile _file;
    private readonly IOptionsMonitor<GatewayOptions> _options;
    private readonly TimeProvider _time;
    private readonly ITimer _sweeper;
    private Task _sweeping = Task.CompletedTask;

    public SqliteRecords(SqliteFile file, IOptionsMonitor<GatewayOptions> options, TimeProvider time)
    {
        (_file, _options, _time) = (file, options, time);
        _sweeper = time.CreateTimer(_ => StartSweep(), null, StoreOptions.SweepPeriod, StoreOptions.SweepPeriod);
    }

    public string Name => $"the store file {_file.Path}";

    public bool IsLocal => true;

    public bool IsConnected => _file.IsOpen;

    private long Now => _time.GetUtcNow().ToUnixTimeMilliseconds();

    private long OldestKept => Now - (long)_options.CurrentValue.Store.MaxAge.TotalMilliseconds;

    public Task AddAsync(IReadOnlyList<StoredExchange> masked) => _file.WriteAsync(connection => Change(connection, masked));

    public Task ReviseAsync(IReadOnlyList<StoredExchange> masked) => _file.WriteAsync(connection =>
    {
        using var transaction = connection.BeginTransaction();
        foreach (var exchange in masked)
        {
            SqliteWrites.Revise(connection, exchange);
        }

        transaction.Commit();
    });

    public Task ProbeAsync() => _file.WriteAsync(connection =>
    {
        Change(connection, []);
        connection.Execute("UPDATE totals SET probe = zeroblob(?1); UPDATE totals SET probe = NULL;", ProbeBytes);
    });

    public string Explain(Exception exception) => SqliteFaults.Explain(exception);

    public Task<List<ExchangeSummary>> ListAsync(ExchangeQuery query, CancellationToken cancellationToken = default) =>
        _file.ReadAsync(connection => SqliteReads.List(connection, query, OldestKept));

    public Task<StoredExchange?> FindAsync(string id) => _file.ReadAsync(connection => SqliteReads.Find(connection, id, OldestKept));

    public Task ScanAsync(Action<ExchangeFacts> visit, CancellationToken cancellationToken = default) => _file.ReadAsync(connection =>
    {
        foreach (var facts in SqliteReads.Facts(connection, OldestKept))
        {
            cancellationToken.ThrowIfCancellationRequested();
            visit(facts);
        }

        return true;
    });

    public void Dispose() => _sweeper.Dispose();

    /// <summary>Adds exchanges and evicts in one transaction, and tells whether more may have to go.</summary>
    private bool Change(SqliteConnection connection, IReadOnlyList<StoredExchange> added)
    {
        using var transaction = connection.BeginTransaction();
        foreach (var exchange in added)
        {
            SqliteWrites.Insert(connection, exchange, Now);
        }

        var evicted = SqliteWrites.Evict(connection, _options.CurrentValue.Store, OldestKept);
        transaction.Commit();
        return evicted == SqliteWrites.MostEvicted;
    }

    private void StartSweep()
    {
        if (_sweeping.IsCompleted && IsConnected)
        {
            _sweeping = SweepAsync();
        }
    }

    /// <summary>Deletes what is past its age, scrubs the index, hands free pages back, and empties the log.</summary>
    private async Task SweepAsync()
    {
        try
        {
            for (var hasMore = true; hasMore;)
            {
                await _file.WriteAsync(connection => hasMore = Change(connection, []));
            }

            await _file.WriteAsync(SqliteIndex.Scrub);
            await _file.WriteAsync(connection => connection.Execute("PRAGMA incremental_vacuum; PRAGMA wal_checkpoint(TRUNCATE);"));
        }
        catch (StoreUnavailableException)
        {
            // The fault closed the file, so StoreHealth tries it, and names the cause.
        }
    }
}
