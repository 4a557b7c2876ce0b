using System.Runtime.CompilerServices;
using System.Text.Json;
using Microsoft.Extensions.Options;
using StackExchange.Redis;
using Vista.Gateway.Hosting;

namespace Vista.Gateway.Store;

/// <summary>
/// The layout in Redis: a hash for each exchange, a list of them in order, and their total size. Every key expires, and names the
/// format's version, so that gateways of different versions can share a server. The braces keep the keys on one node of a cluster.
/// </summary>
internal sealed class RedisRecords : IExchangeRecords, IAsyncDisposable
{
    private const string Prefix = "{vista:v1}:";
    private const string OrderKey = Prefix + "order";
    private const string BytesKey = Prefix + "bytes";
    private const int ChunkSize = 256;

    // One script, so that the bounds hold however many gateways write.
    private const string AddScript = """
        local record, order, total = KEYS[1], KEYS[2], KEYS[3]
        local age, maxCount, maxBytes = ARGV[3], tonumber(ARGV[4]), tonumber(ARGV[5])
        local size = #ARGV[1] + #ARGV[2]
        redis.call('HSET', record, 'summary', ARGV[1], 'exchange', ARGV[2], 'figures', ARGV[6])
        local count = redis.call('LPUSH', order, size .. ' ' .. record)
        if count == 1 then redis.call('DEL', total) end
        local bytes = redis.call('INCRBY', total, size)
        while count > 1 and (count > maxCount or bytes > maxBytes) do
          local oldSize, oldRecord = string.match(redis.call('RPOP', order), '(%d+) (.+)')
          redis.call('DEL', oldRecord)
          bytes, count = redis.call('DECRBY', total, oldSize), count - 1
        end
        for _, key in ipairs(KEYS) do redis.call('PEXPIRE', key, age) end
        """;

    // An entry of the list holds its record's size, so the two change together. A hash keeps its time to live.
    private const string ReviseScript = """
        local record, order, total = KEYS[1], KEYS[2], KEYS[3]
        local old, size = redis.call('HSTRLEN', record, 'summary') + redis.call('HSTRLEN', record, 'exchange'), #ARGV[1] + #ARGV[2]
        local place = redis.call('LPOS', order, old .. ' ' .. record)
        if not place then return end
        redis.call('HSET', record, 'summary', ARGV[1], 'exchange', ARGV[2], 'figures', ARGV[6])
        redis.call('LSET', order, place, size .. ' ' .. record)
        redis.call('INCRBY', total, size - old)
        """;

    // Places in the list shift with every write, so a page starts after an entry, which is rebuilt here as AddScript made it.
    private const string OlderScript = """
        local record, order = KEYS[1], KEYS[2]
        local size = redis.call('HSTRLEN', record, 'summary') + redis.call('HSTRLEN', record, 'exchange')
        local place = redis.call('LPOS', order, size .. ' ' .. record)
        return place and redis.call('LRANGE', order, place + 1, place + ARGV[1]) or {}
        """;

    private const string ProbeScript = "redis.call('HSET', KEYS[1], 'probe', '') redis.call('DEL', KEYS[1])";

    private readonly IOptionsMonitor<GatewayOptions> _options;
    private readonly Task<ConnectionMultiplexer> _connection;
    private volatile string? _certificateFault;

    public RedisRecords(IOptionsMonitor<GatewayOptions> options)
    {
        _options = options;
        var address = RedisAddress.Parse(options.CurrentValue.Store.Redis!);

        // The client does not always pass on why a handshake failed. It reads this variable only when no check is set.
        if (string.IsNullOrEmpty(Environment.GetEnvironmentVariable("SERedis_IssuerCertPath")))
        {
            address.CertificateValidation += (_, _, chain, errors) => (_certificateFault = RedisFaults.Explain(errors, chain)) is null;
        }

        _connection = Task.Run(() => ConnectionMultiplexer.ConnectAsync(address));
    }

    public string Name => "Redis";

    public bool IsLocal => false;

    public bool IsConnected => _connection is { IsCompletedSuccessfully: true, Result.IsConnected: true };

    public static string KeyOf(string id) => $"{Prefix}exchange:{id}";

    public Task AddAsync(IReadOnlyList<StoredExchange> masked) => WriteAsync(AddScript, masked);

    public Task ReviseAsync(IReadOnlyList<StoredExchange> masked) => WriteAsync(ReviseScript, masked);

    public Task ProbeAsync() => UseAsync(redis => redis.ScriptEvaluateAsync(ProbeScript, [Prefix + "probe"]));

    public string Explain(Exception exception) => _certificateFault ?? RedisFaults.Explain(exception);

    public Task<List<ExchangeSummary>> ListAsync(ExchangeQuery query, CancellationToken cancellationToken = default) => UseAsync(redis =>
        WalkAsync(redis, query.After, cancellationToken)
            .Select(entry => entry.Summary)
            .Where(query.Admits)
            .Where(async (summary, _) => query.Search is null || (await FindAsync(summary.Id) is { } found && query.Search.Matches(found)))
            .Take(query.Limit)
            .ToListAsync(cancellationToken)
            .AsTask());

    public Task<StoredExchange?> FindAsync(string id) =>
        UseAsync(async redis => StoreJson.Read<StoredExchange>(await redis.HashGetAsync(KeyOf(id), "exchange")));

    public Task ScanAsync(Action<ExchangeFacts> visit, CancellationToken cancellationToken = default) => UseAsync(async redis =>
    {
        await foreach (var (summary, figures) in WalkAsync(redis, after: null, cancellationToken))
        {
            // A record of an older gateway has no figures but those of its summary.
            var facts = ExchangeFacts.Of(new() { Summary = summary, Warnings = [], Messages = [] });
            visit(figures is null ? facts : facts with { Figures = Figure.Unpack(figures) });
        }

        return true;
    });

    public async ValueTask DisposeAsync()
    {
        // A first attempt that is still waiting for its time-out must not hold up the exit.
        var closing = _connection.ContinueWith(connection => connection.Result.Dispose(), TaskContinuationOptions.OnlyOnRanToCompletion);
        await Task.WhenAny(closing, Task.Delay(TimeSpan.FromSeconds(1)));
    }

    /// <summary>Gives the records from the latest, or from after an id, to the oldest.</summary>
    private static async IAsyncEnumerable<(ExchangeSummary Summary, byte[]? Figures)> WalkAsync(
        IDatabase redis, string? after, [EnumeratorCancellation] CancellationToken cancellationToken)
    {
        var last = after is null ? null : KeyOf(after);
        do
        {
            cancellationToken.ThrowIfCancellationRequested();
            var entries = last is null
                ? await redis.ListRangeAsync(OrderKey, 0, ChunkSize - 1)
                : (RedisValue[])(await redis.ScriptEvaluateAsync(OlderScript, [last, OrderKey], [ChunkSize]))!;
            var keys = Array.ConvertAll(entries, entry => entry.ToString().Split(' ')[^1]);
            foreach (var fields in await Task.WhenAll(keys.Select(key => redis.HashGetAsync(key, ["summary", "figures"]))))
            {
                if (StoreJson.Read<ExchangeSummary>(fields[0]) is { } summary)
                {
                    yield return (summary, fields[1]);
                }
            }

            last = keys.Length == ChunkSize ? keys[^1] : null;
        }
        while (last is not null);
    }

    private Task<RedisResult[]> WriteAsync(string script, IReadOnlyList<StoredExchange> masked) =>
        UseAsync(redis => Task.WhenAll(masked.Select(exchange =>
        {
            var limits = _options.CurrentValue.Store;
            return redis.ScriptEvaluateAsync(script, [KeyOf(exchange.Summary.Id), OrderKey, BytesKey],
            [
                JsonSerializer.SerializeToUtf8Bytes(exchange.Summary, StoreJson.Default.ExchangeSummary),
                JsonSerializer.SerializeToUtf8Bytes(exchange, StoreJson.Default.StoredExchange),
                (long)limits.MaxAge.TotalMilliseconds,
                limits.MaxCount,
                limits.MaxBytes,
                Figure.Pack(ExchangeFacts.Of(exchange).Figures),
            ]);
        })));

    private async Task<T> UseAsync<T>(Func<IDatabase, Task<T>> action)
    {
        try
        {
            var connection = await _connection;
            var database = connection.GetDatabase();

            // The client would find this out by breaking its connection at each command.
            return database.Database != 0 && connection.GetServers().Any(server => server.ServerType == ServerType.Cluster)
                ? throw new StoreUnavailableException(Name, RedisFaults.ClusterDatabase)
                : await action(database);
        }
        catch (Exception exception)
            when (exception is RedisException or RedisTimeoutException or RedisCommandException or ObjectDisposedException)
        {
            throw new StoreUnavailableException(Name, Explain(exception));
        }
    }
}
