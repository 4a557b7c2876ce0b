using System.Text.Json;
using System.Text.Json.Serialization.Metadata;
using Microsoft.Extensions.Options;
using StackExchange.Redis;
using Vista.Gateway.Hosting;

namespace Vista.Gateway.Store;

/// <summary>
/// The layout in Redis: a hash for each exchange, a list of them in order, and their total size. Every key expires, and names the
/// format's version, so that gateways of different versions can share a server. The braces keep the keys on one node of a cluster.
/// </summary>
internal sealed class RedisRecords : IAsyncDisposable
{
    private const string Prefix = "{vista:v1}:";
    private const string OrderKey = Prefix + "order";
    private const string BytesKey = Prefix + "bytes";

    // One script, so that the bounds hold however many gateways write.
    private const string AddScript = """
        local record, order, total = KEYS[1], KEYS[2], KEYS[3]
        local age, maxCount, maxBytes = ARGV[3], tonumber(ARGV[4]), tonumber(ARGV[5])
        local size = #ARGV[1] + #ARGV[2]
        redis.call('HSET', record, 'summary', ARGV[1], 'exchange', ARGV[2])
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

    private const string ProbeScript = "redis.call('HSET', KEYS[1], 'probe', '') redis.call('DEL', KEYS[1])";

    private readonly IOptionsMonitor<GatewayOptions> _options;
    private readonly Task<ConnectionMultiplexer> _connection;

    public RedisRecords(IOptionsMonitor<GatewayOptions> options)
    {
        _options = options;
        var address = RedisAddress.Parse(options.CurrentValue.Store.Redis!);
        _connection = Task.Run(() => ConnectionMultiplexer.ConnectAsync(address));
    }

    public bool IsConnected => _connection is { IsCompletedSuccessfully: true, Result.IsConnected: true };

    public static string KeyOf(string id) => $"{Prefix}exchange:{id}";

    public Task AddAsync(StoredExchange exchange) => UseAsync(redis =>
    {
        var (masked, limits) = (Masking.Mask(exchange), _options.CurrentValue.Store);
        return redis.ScriptEvaluateAsync(AddScript, [KeyOf(masked.Summary.Id), OrderKey, BytesKey],
        [
            JsonSerializer.SerializeToUtf8Bytes(masked.Summary, StoreJson.Default.ExchangeSummary),
            JsonSerializer.SerializeToUtf8Bytes(masked, StoreJson.Default.StoredExchange),
            (long)limits.MaxAge.TotalMilliseconds,
            limits.MaxCount,
            limits.MaxBytes,
        ]);
    });

    /// <summary>Fails as <see cref="AddAsync"/> would, and leaves nothing behind.</summary>
    public Task ProbeAsync() => UseAsync(redis => redis.ScriptEvaluateAsync(ProbeScript, [Prefix + "probe"]));

    public Task<List<ExchangeSummary>> ListAsync(int limit) => UseAsync(async redis =>
    {
        var entries = await redis.ListRangeAsync(OrderKey, 0, limit - 1);
        var summaries = await Task.WhenAll(entries.Select(entry => redis.HashGetAsync(entry.ToString().Split(' ')[^1], "summary")));
        return summaries.Select(json => Read(json, StoreJson.Default.ExchangeSummary)).OfType<ExchangeSummary>().ToList();
    });

    public Task<StoredExchange?> FindAsync(string id) =>
        UseAsync(async redis => Read(await redis.HashGetAsync(KeyOf(id), "exchange"), StoreJson.Default.StoredExchange));

    public async ValueTask DisposeAsync()
    {
        // A first attempt that is still waiting for its time-out must not hold up the exit.
        var closing = _connection.ContinueWith(connection => connection.Result.Dispose(), TaskContinuationOptions.OnlyOnRanToCompletion);
        await Task.WhenAny(closing, Task.Delay(TimeSpan.FromSeconds(1)));
    }

    /// <summary>Gives null for a record that has expired or is damaged, so that one such record cannot hide the others.</summary>
    private static T? Read<T>(byte[]? json, JsonTypeInfo<T> type)
        where T : class
    {
        try
        {
            return json is null ? null : JsonSerializer.Deserialize(json, type);
        }
        catch (JsonException)
        {
            return null;
        }
    }

    private async Task<T> UseAsync<T>(Func<IDatabase, Task<T>> action)
    {
        try
        {
            var connection = await _connection;
            var database = connection.GetDatabase();

            // The client would find this out by breaking its connection at each command.
            return database.Database != 0 && connection.GetServers().Any(server => server.ServerType == ServerType.Cluster)
                ? throw new StoreUnavailableException(RedisFaults.ClusterDatabase)
                : await action(database);
        }
        catch (Exception exception)
            when (exception is RedisException or RedisTimeoutException or RedisCommandException or ObjectDisposedException)
        {
            throw new StoreUnavailableException(RedisFaults.Explain(exception));
        }
    }
}
