using System.Diagnostics;
using System.Text.Json;
using Vista.Gateway.Hosting;
using Vista.Gateway.Store;

namespace Vista.Benchmarks.Gateway;

/// <summary>Fills a store file, starts a gateway on it afresh, and times what the inspector asks of it.</summary>
internal static class StoreQueries
{
    private const int Count = 100_000;
    private const int Words = 300;
    private const int Templates = 20;
    private const int Figures = 40;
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
        foreach (var query in new[] { "", "q=order77777x", "q=the", "q=con+the+and", "q=unheardof", "user=nobody", "q=the&user=nobody" })
        {
            await TimeAsync($"exchanges?{query}", async () =>
                (await client.GetFromJsonAsync<JsonElement>($"/vista/api/exchanges?{query}"))
                .GetProperty("exchanges").GetArrayLength());
        }

        await TimeAsync($"totals of {Figures} figures", () => SumAsync(gateway.Services.GetRequiredService<IExchangeStore>()));
    }

    private static async Task FillAsync(GatewayArguments arguments)
    {
        await using var gateway = await GatewayHost.StartAsync(arguments);
        var texts = Corpus.Texts(2_000, Words);
        await WriteAsync("Filling", 0, Count, batchSize: 250);
        await WriteAsync("Writing to a full store", Count, 2_000, batchSize: 250);
        await WriteAsync("The same, one at a time", Count + 2_000, 100, batchSize: 1);

        // So that the totals are timed for as many figures as an exchange with passages may have.
        var figures = Figure.Pack([.. Enumerable.Range(0, Figures).Select(fact => new Figure((Fact)fact, fact))]);
        await gateway.Services.GetRequiredService<SqliteFile>()
            .WriteAsync(connection => connection.Execute("UPDATE exchanges SET figures = ?1", figures));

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
            Skipped = [],
            TopWords = [],
        },
        TextKept = true,
        Warnings = [],
        Messages = [new(MessageRole.User, $"{text} See order{i}x.", [], null)],
    };

    private static async Task<int> SumAsync(IExchangeStore store)
    {
        var (totals, count) = (new Dictionary<string, double[]>(), 0);
        await store.ScanAsync(facts =>
        {
            var sums = totals.GetValueOrDefault(facts.Template!) ?? (totals[facts.Template!] = new double[Figures]);
            Array.ForEach(facts.Figures, figure => sums[(int)figure.Fact] += figure.Value);
            count++;
        });
        return count;
    }

    private static async Task TimeAsync(string name, Func<Task<int>> ask)
    {
        var (times, found) = (new double[Rounds], 0);
        for (var i = 0; i < Rounds; i++)
        {
            var start = Stopwatch.GetTimestamp();
            found = await ask();
            times[i] = Stopwatch.GetElapsedTime(start).TotalMilliseconds;
        }

        Console.WriteLine($"{name,-30} {found,7:N0} found, first {times[0],4:N0} ms, median {times.Order().ElementAt(Rounds / 2),4:N0} ms");
    }
}
