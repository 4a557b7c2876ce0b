using System.Collections.Concurrent;
using System.Diagnostics;
using System.Globalization;
using System.Net;
using Vista.Benchmarks.Servers;

namespace Vista.Benchmarks.Gateway;

/// <summary>Keeps up a mixed load, checks every answer against the request that it belongs to, and watches the gateway's memory.</summary>
internal static class Soak
{
    private const int Callers = 32;
    private const int Chunks = 8;

    private enum Call
    {
        Plain,
        Stripped,
        Summary,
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
        using var gateway = await ChildProcess.StartGatewayAsync(upstream, ("Logging__LogLevel__Default", "Error"));
        var outcomes = new ConcurrentDictionary<(Call Call, bool IsRight), int>();
        var clock = Stopwatch.StartNew();
        var load = Task.WhenAll(Enumerable.Range(0, Callers).Select(caller => Task.Run(async () =>
        {
            var random = new Random(caller);
            for (var turn = 0; clock.Elapsed < duration; turn++)
            {
                var call = random.GetItems(Enum.GetValues<Call>(), 1)[0];
                var isRight = await CallAsync(gateway, call, $"c{caller}t{turn}", random.GetItems(Corpus.Prompts, 1)[0]);
                outcomes.AddOrUpdate((call, isRight), 1, (_, count) => count + 1);
            }
        })));

        while (await Task.WhenAny(load, Task.Delay(duration / 10)) != load)
        {
            Console.WriteLine(
                $"{clock.Elapsed:mm\\:ss}  {gateway.Megabytes} MB resident  {await LiveMegabytesAsync(gateway):0} MB of objects  " +
                $"{outcomes.Values.Sum():N0} calls");
        }

        await load;
        foreach (var call in Enum.GetValues<Call>())
        {
            Console.WriteLine(
                $"{call}: {outcomes.GetValueOrDefault((call, true)):N0} right, {outcomes.GetValueOrDefault((call, false)):N0} wrong");
        }
    }

    /// <summary>Gives what was left of the gateway's heap after its last collection, by its own metrics.</summary>
    private static async Task<double> LiveMegabytesAsync(ChildProcess gateway)
    {
        var lines = (await Chat.Client.GetStringAsync($"{gateway.Address}/vista/metrics")).Split('\n');
        double Total(string metric) => lines
            .Where(line => line.StartsWith($"dotnet_gc_last_collection_heap_{metric}", StringComparison.Ordinal))
            .Sum(line => double.Parse(line[(line.LastIndexOf('}') + 1)..].Trim().Split(' ')[0], CultureInfo.InvariantCulture));
        return (Total("size") - Total("fragmentation")) / (1 << 20);
    }

    private static async Task<bool> CallAsync(ChildProcess gateway, Call call, string tag, string prompt)
    {
        var isStream = call is Call.Streamed or Call.CallerLeaves or Call.ProviderCuts;
        var body = Chat.Body([$"{(call == Call.Summary ? Chat.SummaryInstruction : "")}{prompt} {tag}"], isStream);
        body = call == Call.Malformed ? body[..(body.Length / 2)] : body;
        var fault = call switch { Call.ProviderFails => "status", Call.ProviderDrops => "drop", Call.ProviderCuts => "cut", _ => "none" };
        var url = $"{gateway.ChatUrl}?tag={tag}&fault={fault}{(isStream ? $"&chunks={Chunks}&pause=2" : "")}";
        try
        {
            using var response = await Chat.SendAsync(url, body, strip: call == Call.Stripped ? "balanced" : "off");
            return call switch
            {
                Call.ProviderDrops => response.StatusCode == HttpStatusCode.BadGateway,
                Call.CallerLeaves => Chat.ArrivedUnchanged(body, response),
                Call.ProviderCuts =>
                    await response.Content.ReadAsStringAsync() is not null && response.StatusCode == HttpStatusCode.BadGateway,
                _ => (call == Call.Stripped || Chat.ArrivedUnchanged(body, response))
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
