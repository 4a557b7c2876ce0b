using System.Net;
using System.Net.Http.Json;
using System.Text;
using System.Text.Json;
using Microsoft.Data.Sqlite;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Time.Testing;
using Vista.Gateway.Demo;
using Vista.Gateway.Hosting;
using Vista.Gateway.Store;

namespace Vista.Gateway.Tests.Store;

public sealed class SqliteStoreTests : IDisposable
{
    private static readonly string Fixture = Repository.PathOf("tests/Vista.Gateway.Tests/Store/store-v1.db");

    private readonly ScratchFolder _folder = new();

    // A time at which the fixture's exchanges are within their age.
    private readonly FakeTimeProvider _time = new(new DateTimeOffset(2026, 12, 1, 0, 0, 0, TimeSpan.Zero));

    private string Path => _folder["vista.db"];

    public void Dispose() => _folder.Dispose();

    [Fact]
    public async Task FileOfVersion1_IsReadAndAddedTo()
    {
        File.Copy(Fixture, Path);
        await using var gateway = await StartAsync();
        List<ExchangeFacts> facts = [];

        await gateway.Store.ScanAsync(facts.Add);
        await gateway.AddAsync(Filling.Exchange("More ferries."));

        var kept = await gateway.GetExchangeAsync((await gateway.ListAsync("?q=ferr&verdict=unsupported")).Single().Text("id")!);
        Assert.Equal("number", kept.GetProperty("gap").Items("unsupported")[0].Text("reason"));
        Assert.Contains(new Figure(Fact.Unsupported, 1), Assert.Single(facts).Figures);
        Assert.Equal(2, (await gateway.ListAsync("?q=ferries")).Length);
    }

    [Fact]
    public async Task KilledUnderTraffic_KeepsAllThatWasListed()
    {
        using var serve = ChildProcess.Serve(["--demo", "--store", Path], variables: ("Vista__AdminToken", TestGateway.Token));
        using var client = await serve.ConnectAsync();
        client.DefaultRequestHeaders.Authorization = new("Bearer", TestGateway.Token);
        var traffic = Assert.ThrowsAsync<HttpRequestException>(async () =>
        {
            while (true)
            {
                (await client.PostAsync("/v1/chat/completions", Http.Chat("Remember the walrus."))).Dispose();
            }
        });
        JsonElement[] listed = [];
        await Loopback.UntilAsync("some history", async () =>
            (listed = (await client.GetFromJsonAsync<JsonElement>("/vista/api/exchanges?q=walrus")).Items("exchanges")).Length >= 20);

        serve.Signal("KILL");
        await Task.WhenAll(serve.ExitAsync(), traffic);

        await using var gateway = await StartAsync();
        await UntilHealthSaysAsync(gateway, "healthy");
        var kept = await gateway.ListAsync("?q=walrus&limit=1000");
        Assert.Subset(kept.Select(exchange => exchange.Text("id")).ToHashSet(), listed.Select(exchange => exchange.Text("id")).ToHashSet());
    }

    [Fact]
    public async Task Files_ArePrivateAndHoldNoSecretAndNoDeletedWord()
    {
        await using var gateway = await StartAsync(("Vista:Store:MaxCount", "2"), ("Vista:Store:MaxAge", "00:01:00"));
        await gateway.AddAsync(Filling.Exchange("A quokka for ann@zanzibar.example."));
        Assert.Matches("(?i)quokka", ReadFiles());
        Assert.DoesNotMatch("(?i)zanzibar", ReadFiles());
        Assert.All(Directory.GetFiles(_folder.Root), file =>
            Assert.True(OperatingSystem.IsWindows() || File.GetUnixFileMode(file) == (UnixFileMode.UserRead | UnixFileMode.UserWrite)));

        await gateway.AddAsync(Filling.Exchange("A walrus."), Filling.Exchange("A heron."));

        await SweepUntilGoneAsync("uokka");
        await SweepUntilGoneAsync("alrus");
    }

    [Fact]
    public async Task Search_SpansTheIndexsTablesWhileTheOldestGo()
    {
        await using var gateway = await StartAsync(("Vista:Store:MaxCount", "4200"));
        var records = gateway.Host.Services.GetRequiredService<IExchangeRecords>();
        var all = Enumerable.Range(0, 8500)
            .Select(i => Filling.Exchange(i % 100 == 0 ? "A walrus" : i < 4300 ? "Quokka" : "Heron")).ToArray();

        foreach (var batch in all.Chunk(500))
        {
            await records.AddAsync(batch);
        }

        var found = await records.ListAsync(new(1000) { Search = new("walrus") });
        Assert.Equal(all[4300..].Where((_, i) => i % 100 == 0).Reverse().Select(each => each.Summary.Id), found.Select(each => each.Id));
        await SweepUntilGoneAsync("uokka");
    }

    [Fact]
    public async Task KeepTextOff_WritesNoWord()
    {
        await using var gateway = await StartAsync(("Vista:Store:KeepText", "false"), ("Vista:Store:KeepAnswers", "true"));
        var report = DemoSamples.All[^1].Prompt;

        await gateway.WaitUntilListedAsync(await gateway.ChatAsync(report, StandInAnswer.Careless, strip: "safe"));

        // "summary" is also the name of a column.
        var written = ReadFiles();
        Assert.Contains("unsupported", written, StringComparison.Ordinal);
        Assert.All(
            VistaAnalyzer.Default.Score(report).Where(word => word.Length > 6 && word.Text != "summary"),
            word => Assert.DoesNotContain(word.Text, written, StringComparison.OrdinalIgnoreCase));
    }

    [Theory]
    [InlineData("PRAGMA user_version = 2", "format version 2")]
    [InlineData("PRAGMA application_id = 0", "another program")]
    [InlineData("start", "damaged")]
    [InlineData("end", "damaged")]
    public async Task UnusableFile_IsNamedAndLeftAloneAndFailsNoCall(string harm, string cause)
    {
        File.Copy(Fixture, Path);
        Harm(harm);
        var before = await File.ReadAllBytesAsync(Path);
        await using var gateway = await StartAsync();

        var id = await gateway.ChatAsync("Still here.");

        Assert.Equal("Still here.", (await gateway.GetExchangeAsync(id)).Text("preview"));
        await UntilHealthSaysAsync(gateway, cause);
        await gateway.Admin.GetAsync("/vista/api/exchanges?q=ferries").AssertErrorAsync(HttpStatusCode.ServiceUnavailable, cause);
        Assert.SkipWhen(OperatingSystem.IsWindows(), "Windows cannot move a file that is being tried.");
        File.Move(Path, _folder["moved.db"]);
        await UntilHealthSaysAsync(gateway, "healthy");
        await gateway.AddAsync(Filling.Exchange("Written again."));
        Assert.Equal(before, await File.ReadAllBytesAsync(_folder["moved.db"]));
    }

    [Fact]
    public async Task FullDisk_IsNamedAndLosesNothingThatWasWritten()
    {
        await using var gateway = await StartAsync();
        await gateway.AddAsync(Filling.Exchange("A walrus."));
        var file = gateway.Host.Services.GetRequiredService<SqliteFile>();

        // SQLite reports this limit as it does a full disk. It ends with the connection, as if room had been made.
        await Loopback.UntilAsync("the fault", async () =>
        {
            await file.WriteAsync(connection => connection.Execute("PRAGMA max_page_count = 1"));
            await gateway.ChatAsync("Too much.".PadRight(400_000));
            await gateway.ListAsync();
            return (await gateway.Client.GetStringAsync("/vista/health")).Contains("disk is full", StringComparison.Ordinal);
        });

        await UntilHealthSaysAsync(gateway, "healthy");
        await gateway.AddAsync(Filling.Exchange("Another walrus."));
        Assert.Equal(2, (await gateway.ListAsync("?q=walrus")).Length);
    }

    [Fact]
    public async Task MissingFolder_IsNamedInTheLog()
    {
        using var serve = ChildProcess.Serve(["--demo", "--store", _folder["none/vista.db"]]);

        await serve.WaitForAsync(@"Cannot write to the store file .*vista\.db\. .*folder exists");
    }

    private static Task UntilHealthSaysAsync(TestGateway gateway, string words) => Loopback.UntilAsync(
        words, async () => (await gateway.Client.GetStringAsync("/vista/health")).Contains(words, StringComparison.Ordinal));

    private void Harm(string harm)
    {
        if (harm.StartsWith("PRAGMA", StringComparison.Ordinal))
        {
            using var connection = new SqliteConnection($"Data Source={Path};Pooling=false");
            connection.Open();
            connection.Execute(harm);
            return;
        }

        var bytes = File.ReadAllBytes(Path);
        bytes.AsSpan(harm == "start" ? ..100 : (bytes.Length / 2)..).Fill(0xAB);
        File.WriteAllBytes(Path, bytes);
    }

    private Task SweepUntilGoneAsync(string letters) => Loopback.UntilAsync($"the end of {letters}", () =>
    {
        _time.Advance(StoreOptions.SweepPeriod);
        return !ReadFiles().Contains(letters, StringComparison.OrdinalIgnoreCase);
    });

    private string ReadFiles() => string.Concat(new[] { Path, $"{Path}-wal" }.Select(file =>
    {
        using var reader = new StreamReader(File.Open(file, FileMode.Open, FileAccess.Read, FileShare.ReadWrite), Encoding.Latin1);
        return reader.ReadToEnd();
    }));

    private Task<TestGateway> StartAsync(params (string Key, string Value)[] settings) => TestGateway.StartAsync(
        new GatewayArguments { IsDemo = true, ConfigureServices = services => services.AddSingleton<TimeProvider>(_time) },
        [("Vista:Store:Sqlite", Path), ("Logging:LogLevel:Vista.Gateway", "Error"), .. settings]);
}
