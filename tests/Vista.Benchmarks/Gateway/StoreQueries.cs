using System.Diagnostics;
using System.Text.Json;
using Vista.Exchanges;
using Vista.Gateway.Hosting;
using Vista.Gateway.Store;

namespace Vista.Benchmarks.Gateway;

/// <summary>Fills a store file, starts a gateway on it afresh, and times what the inspector asks of it.</summary>
internal static class StoreQueries
{
    private const int Count = 100_000;
    private const int Words = 300;
    private const int Templates = 20;
    private const int Rounds = 5;
    private const string Token = "benchmark";

    public static async Task RunAsync()
    {
        using var folder = new ScratchFolder();
        var arguments = new GatewayArguments
        {
            IsDemo = true,
            ReadsEnvironment = false,
            Settings = new()
            {
                ["Urls"] = "http://127.0.0.1:0",
                ["Vista:AdminToken"] = Token,
                ["Vista:Store:Sqlite"] = folder["vista.db"],
                ["Vista:Store:MaxCount"] = $"{Count}",
                ["Vista:Store:MaxBytes"] = $"{8L << 30}",
            },
        };
        await FillAsync(arguments);
        Console.WriteLine($"The file has {new FileInfo(folder["vista.db"]).Length >> 20} MB.");

        await using var gateway = await GatewayHost.StartAsync(arguments);
        using var client = new HttpClient(new SocketsHttpHandler { UseProxy = false }) { BaseAddress = new(gateway.Address) };
        client.DefaultRequestHeaders.Authorization = new("Bearer", Token);

        // This compiles the client, whose time is not the gateway's.
        await client.GetStringAsync("/vista/health");
        foreach (var query in new[] { "", "q=order77777x", "q=the", "q=con+the+and", "q=unheardof", "user=nobody", "q=the&user=nobody" })
        {
            await TimeAsync($"exchanges?{query}", async () =>
                (await client.GetFromJsonAsync<JsonElement>($"/vista/api/exchanges?{query}"))
                .GetProperty("exchanges").GetArrayLength());
        }

        await TimeAsync("templates", async () =>
            (await client.GetFromJsonAsync<JsonElement>("/vista/api/templates")).GetProperty("templates").GetArrayLength());
    }

    private static async Task FillAsync(GatewayArguments arguments)
    {
        await using var gateway = await GatewayHost.StartAsync(arguments);
        var texts = Corpus.Texts(2_000, Words);
        await WriteAsync("Filling", 0, Count, batchSize: 250);
        await WriteAsync("Writing to a full store", Count, 2_000, batchSize: 250);
        await WriteAsync("The same, one at a time", Count + 2_000, 100, batchSize: 1);

        var scrubbing = Stopwatch.GetTimestamp();
        await gateway.Services.GetRequiredService<SqliteFile>().WriteAsync(SqliteIndex.Scrub);
        Console.WriteLine($"Scrubbing the index, as each sweep does: {Stopwatch.GetElapsedTime(scrubbing).TotalMilliseconds:N0} ms.");

        async Task WriteAsync(string name, int first, int count, int batchSize)
        {
            var (records, start) = (gateway.Services.GetRequiredService<IExchangeRecords>(), Stopwatch.GetTimestamp());
            foreach (var batch in Enumerable.Range(first, count).Chunk(batchSize))
            {
                await records.AddAsync([.. batch.Select(i => Masking.Mask(Exchange(i, texts[i % texts.Length])))]);
            }

            Console.WriteLine($"{name}: {count / Stopwatch.GetElapsedTime(start).TotalSeconds:N0} exchanges a second.");
        }
    }

    private static StoredExchange Exchange(int i, string text) => new()
    {
        Summary = new()
        {
            Id = $"{Guid.NewGuid():N}",
            Template = $"template-{i % Templates}",
            Model = "demo",
            Route = "upstream",
            User = $"user-{i % 1000}",
            InputTokens = 700,
            OutputTokens = 50,
            CachedTokens = 100,
            Cost = 0.002,
            DurationMs = i % 977,
            Verdict = GapVerdict.Pass,
            Skipped = [],
            TopWords = [],
        },
        TextKept = true,
        Warnings = [],
        Messages = [new(MessageRole.User, $"{text} See order{i}x.", [], null)],

        // As many figures as a checked retrieval call in a dry run has.
        Parts = [.. Enum.GetValues<PartKind>().Select(kind => new PromptPart(kind, 100, kind == PartKind.System ? 100 : 0))],
        Compression = new("0.5", DryRun: true, 200, EvidenceKept: true, []),
        Prefix = new(1, EndsAtDate: false),
        Gap = new()
        {
            Verdict = GapVerdict.Pass,
            Passages =
            [.. Enumerable.Range(1, 10).Select(n => new PassageUse(n, new(0, n, 1), n == 1 + (i % 3)))]
        },
    };

    private static async Task TimeAsync(string name, Func<Task<int>> ask)
    {
        var (times, found, busy) = (new double[Rounds], 0, Environment.CpuUsage.TotalTime);
        for (var i = 0; i < Rounds; i++)
        {
            var start = Stopwatch.GetTimestamp();
            found = await ask();
            times[i] = Stopwatch.GetElapsedTime(start).TotalMilliseconds;
        }

        Console.WriteLine(
            $"{name,-30} {found,7:N0} found, first {times[0],4:N0} ms, median {times.Order().ElementAt(Rounds / 2),4:N0} ms, "
            + $"processor {(Environment.CpuUsage.TotalTime - busy).TotalMilliseconds / Rounds,4:N0} ms each");
    }
}
