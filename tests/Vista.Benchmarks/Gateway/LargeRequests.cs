using System.Diagnostics;

namespace Vista.Benchmarks.Gateway;

/// <summary>Sends fifty 30 MB requests at once to a gateway whose heap is limited to 1 GB.</summary>
internal static class LargeRequests
{
    private const int Count = 50;
    private const int Size = 30_000_000;

    public static async Task RunAsync()
    {
        var book = Corpus.Texts(1, words: 100_000)[0] + "\n\n";
        var text = Chat.Body([string.Concat(Enumerable.Repeat(book, (Size / book.Length) + 1))[..Size]]);
        var image = Chat.Body([new object[]
        {
            new { type = "text", text = Corpus.Prompts[0] },
            new { type = "image_url", image_url = new { url = $"data:image/png;base64,{new string('A', Size)}" } },
        }]);

        using var upstream = await ChildProcess.StartUpstreamAsync();
        Console.WriteLine("| Body | Stripping | Forwarded | Analysed | Faults | Peak memory | Time |\n|---|---|---|---|---|---|---|");
        (string, byte[], string)[] loads = [("image", image, "off"), ("text", text, "off"), ("image", image, "safe"), ("text", text, "safe")];
        foreach (var (name, body, strip) in loads)
        {
            using var gateway = await ChildProcess.StartGatewayAsync(upstream, ("DOTNET_GCHeapHardLimit", "0x40000000"));
            var clock = Stopwatch.StartNew();
            var results = await Task.WhenAll(Enumerable.Range(0, Count).Select(async i =>
            {
                using var response = await Chat.SendAsync($"{gateway.ChatUrl}?tag=large{i}", body, ("x-vista-strip", strip));
                return (
                    Forwarded: response.IsSuccessStatusCode && (strip != "off" || Chat.ArrivedUnchanged(body, response)),
                    Analysed: response.Headers.Contains("x-vista-relevance"),
                    Faulted: response.Headers.TryGetValues("x-vista-skipped", out var reasons)
                        && reasons.Any(reason => reason.Contains("fault")));
            }));
            Console.WriteLine(
                $"| {name} | {strip} | {results.Count(r => r.Forwarded)} of {Count} | {results.Count(r => r.Analysed)} " +
                $"| {results.Count(r => r.Faulted)} | {gateway.PeakMegabytes} MB | {clock.Elapsed.TotalSeconds:0.0} s |");
        }
    }
}
