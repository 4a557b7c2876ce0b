using System.Diagnostics;
using System.Globalization;
using Vista.Benchmarks.Servers;

namespace Vista.Benchmarks.Gateway;

/// <summary>Measures what the gateway adds to a streamed chunk, and what open streams cost it.</summary>
internal static class Streams
{
    private const int OpenStreams = 2_000;
    private const int ChunksEach = 30;

    public static async Task RunAsync()
    {
        using var upstream = await ChildProcess.StartUpstreamAsync();
        using var bare = await ChildProcess.StartForwarderAsync(upstream);
        using var gateway = await ChildProcess.StartGatewayAsync(upstream);

        List<(double Bare, double Vista)> rounds = [];
        while (rounds.Count < 7)
        {
            rounds.Add((await MedianDelayAsync(bare), await MedianDelayAsync(gateway)));
        }

        Console.WriteLine(
            $"A chunk takes {Chat.Median(rounds.Select(r => r.Bare)):0.000} ms through bare YARP; " +
            $"Vista adds {Chat.Median(rounds.Select(r => r.Vista - r.Bare)):0.000} ms.");

        var (open, mostOpen) = (0, 0);
        var whole = await Task.WhenAll(Enumerable.Range(0, OpenStreams).Select(async i =>
        {
            await Task.Delay(2 * i);
            var body = Chat.Body([(i % 2 == 0 ? Chat.SummaryInstruction : "") + Corpus.Prompts[i % Corpus.Prompts.Length]], stream: true);
            using var response = await Chat.SendAsync($"{gateway.ChatUrl}?chunks={ChunksEach}&pause=500&tag=s{i}", body);
            mostOpen = Math.Max(mostOpen, Interlocked.Increment(ref open));
            var text = await response.Content.ReadAsStringAsync();
            Interlocked.Decrement(ref open);
            return text == Upstream.WholeStream($"s{i}", ChunksEach);
        }));
        Console.WriteLine(
            $"{mostOpen} streams were open at once, in at most {gateway.PeakMegabytes} MB; {whole.Count(isWhole => !isWhole)} failed.");
    }

    // Stopwatch reads the machine's one monotonic clock, so a time stamp means the same in every process.
    private static async Task<double> MedianDelayAsync(ChildProcess proxy)
    {
        using var response = await Chat.SendAsync($"{proxy.ChatUrl}?chunks=1000&pause=1", Chat.Body([Corpus.Prompts[0]], stream: true));
        using var lines = new StreamReader(await response.Content.ReadAsStreamAsync());
        List<double> delays = [];
        while (await lines.ReadLineAsync() is { } line)
        {
            if (line.Split('@') is [_, var sent, _])
            {
                delays.Add(Stopwatch.GetElapsedTime(long.Parse(sent, CultureInfo.InvariantCulture)).TotalMilliseconds);
            }
        }

        return Chat.Median(delays);
    }
}
