using System.Net;
using System.Net.Http.Json;
using System.Text.Json;
using CsCheck;
using Microsoft.Extensions.DependencyInjection;
using Vista.Exchanges;
using Vista.Gateway.Demo;
using Vista.Gateway.Store;
using Vista.Gateway.Tests.Judging;

namespace Vista.Gateway.Tests.Store;

/// <summary>What holds for every store.</summary>
public abstract class StoreSuite
{
    private const string List = "/vista/api/exchanges";

    [Theory]
    [InlineData("MaxCount", "2", 10, 2)]
    [InlineData("MaxCount", "0", 10, 0)]
    [InlineData("MaxBytes", "65536", 7_000, 3)]
    public async Task OverABound_TheOldestGo(string bound, string value, int promptLength, int leastKept)
    {
        await using var gateway = await StartAsync(($"Vista:Store:{bound}", value));
        var ids = new List<string>();
        while (ids.Count < (4 * leastKept) + 1)
        {
            ids.Insert(0, await gateway.ChatAsync("Hello. World.".PadRight(promptLength)));
        }

        await gateway.WaitUntilListedAsync(leastKept == 0 ? null : ids[0]);
        var kept = await IdsAsync(gateway, "");

        // A character takes two bytes in memory and one when it is written.
        Assert.InRange(kept.Length, leastKept, bound == "MaxCount" ? leastKept : 65536 / promptLength);
        Assert.Equal(ids.Take(kept.Length), kept);
        Assert.Equal(kept, await IdsAsync(gateway, "?q=hello"));
        await gateway.Admin.GetAsync($"{List}/{ids[^1]}").AssertErrorAsync(HttpStatusCode.NotFound, "left the store");
    }

    [Fact]
    public async Task JudgesLaterVerdict_ReplacesTheStoredOneInItsPlace()
    {
        await using var gateway = await StartAsync(Judged.By(new Provider(Answers.Verdicts("supported"))));
        var older = await gateway.ChatAsync("Hello.");

        var id = await gateway.ChatAsync("Summarize this:\nThe shipyard in Bergen will close, and cut 420 jobs.", StandInAnswer.Careless);
        await Loopback.UntilAsync("the judge", async () => await IdsAsync(gateway, "?verdict=pass") is [_]);

        IExchangeReader written = gateway.Host.Services.GetService<IExchangeRecords>() ?? (IExchangeReader)gateway.Store;
        var (stored, unsupported) = ((await written.FindAsync(id))!, 0.0);
        await written.ScanAsync(facts => unsupported += facts.Figures.Where(each => each.Fact == Fact.Unsupported).Sum(each => each.Value));
        Assert.Equal((JudgeOutcome.Answered, Decider.Judge, 0), (stored.Summary.Judge, stored.Gap!.Claims[0].DecidedBy, unsupported));
        Assert.Equal([id, older], await IdsAsync(gateway, ""));
        Assert.Equal(older, Assert.Single(await written.ListAsync(new(5) { After = id })).Id);
    }

    [Fact]
    public async Task RevisionOfAnExchangeThatHasGone_DoesNotBringItBack()
    {
        await using var gateway = await StartAsync();
        var gone = Filling.Exchange("Gone.");

        gateway.Store.Revise(gone);
        await gateway.AddAsync(Filling.Exchange("First."));
        await gateway.AddAsync(Filling.Exchange("Second."));

        Assert.Null(await gateway.Store.FindAsync(gone.Summary.Id));
    }

    [Fact]
    public async Task PastItsAge_AnExchangeGoes()
    {
        await using var gateway = await StartAsync(("Vista:Store:MaxAge", "00:00:01"));

        var id = await gateway.ChatAsync("Soon gone.");

        await Loopback.UntilAsync("its end", async () => await gateway.Store.FindAsync(id) is null && await IdsAsync(gateway, "") is []);
        Assert.Empty(await IdsAsync(gateway, "?q=gone"));
    }

    [Fact]
    public async Task Search_FindsWordsOfAnyMessageOrTheAnswerAndNoSecret()
    {
        await using var gateway = await StartAsync();
        var first = Filling.Exchange("Écrivez à quillfeather@zanzibar.example. 東京都に行く", answer: "An ottoman, or not.")
            with
        { Source = "Tides" };
        var second = Filling.Exchange("Hi") with { Messages = [new(MessageRole.System, "Sell OTTOMANS", [], null), Filling.User("Hi")] };
        await gateway.AddAsync(first, second);
        string[] one = [first.Summary.Id], two = [second.Summary.Id];

        foreach (var (search, found) in new (string, string[])[]
        {
            ("ottoman", [.. two, .. one]), ("otto sell", two), ("éCRIVEZ", one), ("京都", one), ("tides", one), ("hi", two),
            ("\"or\" NOT (an*", one), ("ot", []), ("toman", []), ("京行", []), ("%", []),
            ("quillfeather", []), ("zanzibar", []), ("•••", []),
        })
        {
            Assert.Equal(found, await IdsAsync(gateway, $"?q={Uri.EscapeDataString(search)}"));
        }
    }

    [Fact]
    public async Task FiltersAndPages_GiveEachMatchOnceWhileMoreArrive()
    {
        await using var gateway = await StartAsync();
        var all = Enumerable.Range(0, 600).Select(i => Filling.Exchange(i % 3 == 0 ? "A walrus" : "A heron", summary => summary with
        {
            Template = $"t{i % 2}",
            Model = $"m{i % 5}",
            Verdict = i % 7 == 0 ? GapVerdict.Unsupported : null,
            User = $"u{i % 11}",
            Session = $"s{i / 100}",
        })).ToArray();
        await gateway.AddAsync(all);

        foreach (var (filter, holds) in new (string, Func<int, bool>)[]
        {
            ("q=&model=", _ => true), ("q=walrus", i => i % 3 == 0), ("template=t1", i => i % 2 == 1), ("model=m4", i => i % 5 == 4),
            ("verdict=unsupported", i => i % 7 == 0), ("user=u1", i => i % 11 == 1), ("session=s0&q=heron", i => i < 100 && i % 3 != 0),
        })
        {
            List<string?> listed = [];
            for (var cursor = ""; cursor is not null;)
            {
                var page = await gateway.Admin.GetFromJsonAsync<JsonElement>($"{List}?{filter}&limit=100&cursor={cursor}");
                listed.AddRange(page.Items("exchanges").Select(exchange => exchange.Text("id")));
                cursor = page.Text("next");
                await gateway.AddAsync(Filling.Exchange("Late"));
            }

            Assert.Equal(all.Where((_, i) => holds(i)).Reverse().Select(exchange => exchange.Summary.Id), listed);
        }

        Assert.Empty(await IdsAsync(gateway, $"?cursor={Guid.NewGuid():N}"));
        var lines = (await gateway.Admin.GetStringAsync($"{List}/export?q=a")).Split('\n')[..^1];
        Assert.Equal(all.Reverse().Select(exchange => exchange.Summary.Id), lines.Select(line => JsonElement.Parse(line).Text("id")));
    }

    [Fact]
    public async Task Search_AgreesWithAPlainReadingOfItsRule()
    {
        await using var gateway = await StartAsync();
        var word = Gen.Char["abé7"].Array[1, 4].Select(letters => new string(letters));
        var texts = word.Array[1, 6].Array[40].Generate(new PCG(stream: 1, seed: 17), null, out _);
        var all = Array.ConvertAll(texts, words => Filling.Exchange(string.Join(", or ", words)));
        await gateway.AddAsync(all);

        word.Array[1, 2].SampleSeeded(
            search => Assert.Equal(
                all.Where((_, i) => search.All(wanted => texts[i].Any(had => Finds(wanted, had)))).Reverse().Select(x => x.Summary.Id),
                gateway.Store.ListAsync(new(100) { Search = new(string.Join(' ', search)) }).Result.Select(summary => summary.Id)),
            cases: 60);

        static bool Finds(string wanted, string had) =>
            wanted.Length < 3 ? had == wanted : had.StartsWith(wanted, StringComparison.Ordinal);
    }

    [Fact]
    public async Task Scan_GivesTheFactsOfEveryExchangeLatestFirst()
    {
        await using var gateway = await StartAsync();
        var all = Enumerable.Range(0, 300)
            .Select(i => Filling.Exchange("Hi", summary => summary with { Template = $"t{i % 4}", InputTokens = i % 2 == 0 ? i : null }))
            .ToArray();
        await gateway.AddAsync(all);
        List<ExchangeFacts> facts = [];

        await gateway.Store.ScanAsync(facts.Add);

        Assert.Equal(
            all.Reverse().Select(exchange => (exchange.Summary.Template, (double?)exchange.Summary.InputTokens)),
            facts.Select(one => (one.Template, one.Figures.Where(x => x.Fact == Fact.InputTokens).Max(x => (double?)x.Value))));
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public async Task UserAndSession_AreHiddenButCanBeFilteredByUnlessNoTextIsKept(bool keepText)
    {
        await using var gateway = await StartAsync(("Vista:Store:KeepText", $"{keepText}"));
        var pipeline = gateway.Host.Services.GetRequiredService<VistaPipeline>();
        foreach (var user in new[] { "ann@zanzibar.example", "bob@zanzibar.example" })
        {
            var request = new ExchangeRequest { Messages = [new(MessageRole.User, "A walrus")], User = user, Session = "checkout" };
            pipeline.Begin(request, VistaAnalyzer.Default).Complete(new());
        }

        await Loopback.UntilAsync("both", async () => await gateway.ListAsync() is [_, _]);

        var ann = (await gateway.ListAsync())[1];
        string?[] expected = keepText ? [ann.Text("id")] : [];
        Assert.DoesNotMatch(keepText ? "zanzibar" : "zanzibar|checkout|walrus", await gateway.Admin.GetStringAsync($"{List}/export"));
        Assert.Equal(expected, await IdsAsync(gateway, "?user=ann@zanzibar.example&session=checkout"));
        Assert.Equal(expected, await IdsAsync(gateway, $"?user={ann.Text("user")}&q=walrus"));
    }

    [Fact]
    public async Task Export_HasTheMaskedTextAndTheVerdict()
    {
        await using var gateway = await StartAsync();
        var id = await gateway.ChatAsync($"{DemoSamples.All[^1].Prompt} Write to ann@zanzibar.example.", StandInAnswer.Careless);
        await gateway.WaitUntilListedAsync(await gateway.ChatAsync("Another call."));

        var line = await gateway.Admin.GetStringAsync($"{List}/export?verdict=unsupported");

        var (exported, shown) = (JsonElement.Parse(line), await gateway.GetExchangeAsync(id));
        Assert.Equal((id, shown.Text("answer")), (exported.Text("id"), exported.Text("answer")));
        Assert.Equal(shown.Items("messages")[0].Text("text"), exported.Items("messages")[0].Text("text"));
        Assert.DoesNotContain("zanzibar", line, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public async Task ToolsTitlesAndErrors_AreMaskedOrLeftOut(bool keepText)
    {
        const string Secret = "ann@zanzibar.example";
        await using var gateway = await StartAsync(("Vista:Store:KeepText", $"{keepText}"));
        var cutInSecret = $$"""{"note":"{{new string(' ', ToolCall.MaxArgumentsLength - 22)}}quillfeather@zanzibar.example"}""";
        var request = new ExchangeRequest
        {
            Tools = [new("find_walrus", 300)],
            Messages =
            [
                new(MessageRole.System, $"Write to {Secret} of the walrus."),
                new(MessageRole.Assistant)
                    { ToolCalls = [new("find_walrus", $$"""{"to":"{{Secret}}"}""", 29), new("mail", cutInSecret, 600)] },
                new(MessageRole.Tool, "It sleeps.") { Documents = [new(0, 1, $"A walrus, by {Secret}")] },
            ],
        };
        var id = gateway.Host.Services.GetRequiredService<VistaPipeline>().Begin(request, VistaAnalyzer.Default)
            .Complete(new() { Kind = AnswerKind.Error, ErrorType = "400", ErrorMessage = $"No walrus for {Secret}" }).Id;
        await gateway.WaitUntilListedAsync(id);

        IExchangeReader written = gateway.Host.Services.GetService<IExchangeRecords>() ?? (IExchangeReader)gateway.Store;
        var stored = (await written.FindAsync(id))!;

        string?[] texts =
            [stored.ErrorMessage, stored.Passages![0].Title, stored.Tools[0].Name, stored.Messages[1].ToolCalls[0].Name,
                stored.Summary.TemplateText];
        Assert.All(texts, text => Assert.Equal(keepText, text?.Contains("walrus", StringComparison.Ordinal) ?? false));
        Assert.DoesNotMatch(
            keepText ? "zanzibar|quill" : "zanzibar|quill|walrus", JsonSerializer.Serialize(stored, StoreJson.Default.StoredExchange));
        Assert.Contains(stored.Summary.Template!, await gateway.Admin.GetStringAsync("/vista/api/templates"), StringComparison.Ordinal);
    }

    [Fact]
    public async Task ConversationThatLostItsStart_StillPointsAtItsEvidence()
    {
        await using var gateway = await StartAsync(("Vista:Store:MaxExchangeBytes", "32000"));
        var sample = RetrievalTraffic.Email(0);
        var request = new ExchangeRequest
        {
            Messages =
                [.. Enumerable.Repeat(new PromptMessage(MessageRole.Assistant, "Hello."), 600), new(MessageRole.User, sample.Prompt)],
            Gap = GapMode.Grounded,
        };
        var report = gateway.Host.Services.GetRequiredService<VistaPipeline>().Begin(request, VistaAnalyzer.Default)
            .Complete(new() { Text = sample.Reply });

        var shown = await gateway.GetExchangeAsync(report.Id);

        var evidence = shown.GetProperty("gap").Items("claims")[0].Items("evidence")[0].GetProperty("inPrompt");
        var (message, start, length) = evidence.Deserialize<PromptSpan>(JsonSerializerOptions.Web)!;
        Assert.Equal(sample.Reply, shown.Items("messages")[message].Text("text")!.Substring(start, length));
        Assert.Equal(["used", .. Enumerable.Repeat("unused", 7)], shown.Items("passages").Select(passage => passage.Text("use")));
        Assert.InRange(message, 1, 599);
    }

    /// <summary>Readies the store, and gives the settings that choose it.</summary>
    protected abstract Task<(string Key, string Value)[]> PrepareAsync();

    private static async Task<string?[]> IdsAsync(TestGateway gateway, string query) =>
        [.. (await gateway.ListAsync(query)).Select(exchange => exchange.Text("id"))];

    private async Task<TestGateway> StartAsync(params (string Key, string Value)[] settings)
    {
        var gateway = await TestGateway.StartAsync([.. await PrepareAsync(), .. settings]);
        await Loopback.UntilAsync("the store", () => gateway.Store.IsAvailable);
        return gateway;
    }

    public sealed class InMemory : StoreSuite
    {
        protected override Task<(string Key, string Value)[]> PrepareAsync() => Task.FromResult<(string, string)[]>([]);
    }

    public sealed class InSqlite : StoreSuite, IDisposable
    {
        private readonly ScratchFolder _folder = new();

        public void Dispose() => _folder.Dispose();

        protected override Task<(string Key, string Value)[]> PrepareAsync() =>
            Task.FromResult<(string, string)[]>([("Vista:Store:Sqlite", _folder["vista.db"])]);
    }

    public sealed class InRedis : StoreSuite, IDisposable
    {
        private readonly RedisServer _redis = new();

        public void Dispose() => _redis.Dispose();

        protected override async Task<(string Key, string Value)[]> PrepareAsync()
        {
            await _redis.StartAsync();
            return [("Vista:Store:Redis", _redis.Url)];
        }
    }
}
