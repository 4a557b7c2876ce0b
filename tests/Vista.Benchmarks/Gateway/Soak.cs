using System.Collections.Concurrent;
using System.Diagnostics;
using System.Globalization;
using System.Net;
using Vista.Benchmarks.Servers;
using Vista.Exchanges;

namespace Vista.Benchmarks.Gateway;

/// <summary>Keeps up a mixed load, checks every answer against the request that it belongs to, and watches the gateway's memory.</summary>
internal static class Soak
{
    private const int Callers = 32;
    private const int Chunks = 8;
    private const int LongestConversation = 15;

    private static readonly string[][] Conversations = Retrieval.Conversations(64, LongestConversation);

    /// <summary>The metrics which show that the judge was asked and failed, what the store lost, and whether Vista itself failed.</summary>
    private static readonly string[] Counters = ["vista_judge_calls", "vista_store", "vista_faults"];

    private enum Call
    {
        Plain,
        Stripped,
        Compressed,
        Conversation,
        Summary,
        Grounded,
        Streamed,
        Malformed,
        CallerLeaves,
        ProviderFails,
        ProviderDrops,
        ProviderCuts,
    }

    public static async Task RunAsync(TimeSpan duration)
    {
        using var upstream = await ChildProcess.StartUpstreamAsync();
        using var folder = new ScratchFolder();
        using var gateway = await ChildProcess.StartGatewayAsync(
            upstream,
            ("Logging__LogLevel__Default", "Error"),
            ("Vista__Gap", "grounded"),
            ("Vista__Store__Sqlite", folder["vista.db"]),
            ("Vista__Judge__Url", upstream.Address + Upstream.JudgePath),
            ("Vista__Judge__Model", "failing"),
            ("Vista__Judge__Timeout", "00:00:02"));
        var outcomes = new ConcurrentDictionary<(Call Call, bool IsRight), int>();

        // The texts and the token counter are loaded once, and not by every caller on the soak's time.
        Edited([Corpus.Prompts[0], Conversations[0][1], Retrieval.Prompts[0]], StripLevel.Balanced, CompressLevel.ToRatio(0.5));
        var clock = Stopwatch.StartNew();
        var load = Task.WhenAll(Enumerable.Range(0, Callers).Select(caller => Task.Run(async () =>
        {
            var random = new Random(caller);
            for (var turn = 0; clock.Elapsed < duration; turn++)
            {
                var call = random.GetItems(Enum.GetValues<Call>(), 1)[0];
                var isRight = await CallAsync(gateway, call, $"c{caller}t{turn}", random);
                outcomes.AddOrUpdate((call, isRight), 1, (_, count) => count + 1);
            }
        })));

        var interval = TimeSpan.FromSeconds(Math.Min(60, duration.TotalSeconds / 3));
        for (var next = interval; !load.IsCompleted; next += interval)
        {
            await (next >= duration ? load : Task.WhenAny(load, Task.Delay(TimeSpan.FromTicks(Math.Max(0, (next - clock.Elapsed).Ticks)))));
            Console.WriteLine(
                $"{clock.Elapsed:mm\\:ss}  {gateway.Megabytes} MB resident  {await LiveMegabytesAsync(gateway):0} MB of objects  " +
                $"{StoredBytes(folder["vista.db"]) >> 20} MB stored  {outcomes.Values.Sum():N0} calls");
        }

        await load;
        foreach (var call in Enum.GetValues<Call>())
        {
            Console.WriteLine(
                $"{call}: {outcomes.GetValueOrDefault((call, true)):N0} right, {outcomes.GetValueOrDefault((call, false)):N0} wrong");
        }

        var metrics = await MetricsAsync(gateway);
        foreach (var line in Counters.SelectMany(name => metrics.Where(line => line.StartsWith(name, StringComparison.Ordinal))))
        {
            Console.WriteLine(line);
        }

        if (outcomes.Keys.Any(outcome => !outcome.IsRight))
        {
            throw new InvalidOperationException("Some calls went wrong.");
        }
    }

    /// <summary>Gives what was left of the gateway's heap after its last collection, by its own metrics.</summary>
    private static async Task<double> LiveMegabytesAsync(ChildProcess gateway)
    {
        var lines = await MetricsAsync(gateway);
        double Total(string metric) => lines
            .Where(line => line.StartsWith($"dotnet_gc_last_collection_heap_{metric}", StringComparison.Ordinal))
            .Sum(line => double.Parse(line[(line.LastIndexOf('}') + 1)..].Trim().Split(' ')[0], CultureInfo.InvariantCulture));
        return (Total("size") - Total("fragmentation")) / (1 << 20);
    }

    private static long StoredBytes(string file) => new FileInfo(file).Directory!.EnumerateFiles().Sum(each => each.Length);

    private static async Task<string[]> MetricsAsync(ChildProcess gateway) =>
        (await Chat.Client.GetStringAsync($"{gateway.Address}/vista/metrics")).Split('\n');

    private static string[] TurnsOf(Call call, string tag, Random random) => call switch
    {
        Call.Compressed or Call.Grounded => [Pick(Retrieval.Prompts, random)],
        Call.Summary => [$"{Chat.SummaryInstruction}{Pick(Corpus.Prompts, random)} {tag}"],

        // Earlier turns come back, and the last two are new, so that the gateway's memory of edits is both used and overrun.
        Call.Conversation when Pick(Conversations, random)[..(3 + (2 * random.Next(LongestConversation / 2)))] is var turns =>
            [.. turns[..^2], $"{turns[^2]} {tag}", turns[^1]],
        _ => [$"{Pick(Corpus.Prompts, random)} {tag}"],
    };

    private static T Pick<T>(T[] items, Random random) => items[random.Next(items.Length)];

    /// <summary>Gives the turns as the provider should get them, worked out afresh.</summary>
    private static string[] Edited(string[] turns, StripLevel strip, CompressLevel compress)
    {
        PromptMessage[] messages =
            [.. turns.Select((text, i) => new PromptMessage(i % 2 == 0 ? MessageRole.User : MessageRole.Assistant, text))];
        var request = new ExchangeRequest { Messages = messages, Strip = strip, Compress = compress, Gap = GapMode.Off, ScoreLater = true };
        var edits = new VistaPipeline { Memory = new(maxBytes: 0) }.Begin(request, VistaAnalyzer.Default).Edits;
        return [.. turns.Select((text, i) => edits.SingleOrDefault(edit => edit.Message == i)?.Text ?? text)];
    }

    private static async Task<bool> CallAsync(ChildProcess gateway, Call call, string tag, Random random)
    {
        var isStream = call is Call.Streamed or Call.CallerLeaves or Call.ProviderCuts;
        var strip = call is Call.Stripped or Call.Conversation ? StripLevel.Balanced : StripLevel.Off;
        var compress = call is Call.Compressed or Call.Conversation ? CompressLevel.ToRatio(0.5) : CompressLevel.Off;
        var turns = TurnsOf(call, tag, random);
        var body = Chat.Body(turns, isStream);
        body = call == Call.Malformed ? body[..(body.Length / 2)] : body;
        var expected = strip == StripLevel.Off && compress == CompressLevel.Off ? body : Chat.Body(Edited(turns, strip, compress));
        var fault = call switch { Call.ProviderFails => "status", Call.ProviderDrops => "drop", Call.ProviderCuts => "cut", _ => "none" };
        var url = $"{gateway.ChatUrl}?tag={tag}&fault={fault}{(isStream ? $"&chunks={Chunks}&pause=2" : "")}";
        try
        {
            using var response = await Chat.SendAsync(url, body, ("x-vista-strip", $"{strip}"), ("x-vista-compress", $"{compress}"));
            return call switch
            {
                Call.ProviderDrops => response.StatusCode == HttpStatusCode.BadGateway,
                Call.CallerLeaves => Chat.ArrivedUnchanged(body, response),
                Call.ProviderCuts =>
                    await response.Content.ReadAsStringAsync() is not null && response.StatusCode == HttpStatusCode.BadGateway,
                _ => Chat.ArrivedUnchanged(expected, response)
                    && response.StatusCode == (call == Call.ProviderFails ? HttpStatusCode.ServiceUnavailable : HttpStatusCode.OK)
                    && await response.Content.ReadAsStringAsync() == (isStream ? Upstream.WholeStream(tag, Chunks) : Upstream.Answer(tag)),
            };
        }
        catch (HttpRequestException)
        {
            // A stream that the provider cut must not look complete, and nothing else may fail.
            return call == Call.ProviderCuts;
        }
    }
}
