using System.Globalization;

namespace Vista.Benchmarks.Gateway;

/// <summary>
/// Runs wrk against a bare forwarder and the gateway in turn. Times drift, so each figure is the median of rounds that alternate.
/// </summary>
internal static class Throughput
{
    private const int Rounds = 3;
    private const int WarmUpSeconds = 25;

    public static async Task RunAsync(int seconds)
    {
        using var folder = new ScratchFolder();
        var prompts = Write(folder["prompts"], Corpus.Prompts.Select(prompt => Chat.Body([prompt])));
        var summaries = Write(folder["summaries"], Corpus.Prompts.Select(prompt => Chat.Body([Chat.SummaryInstruction + prompt])));
        var conversations = Write(folder["conversations"], Corpus.Texts(8 * 200, words: 500).Chunk(200).Select(turns => Chat.Body(turns)));

        using var upstream = await ChildProcess.StartUpstreamAsync();
        using var bare = await ChildProcess.StartForwarderAsync(upstream);
        using var plain = await ChildProcess.StartGatewayAsync(upstream);
        using var stripping = await ChildProcess.StartGatewayAsync(upstream, ("Vista__Strip", "balanced"));
        await WrkAsync(bare, prompts, connections: 32, WarmUpSeconds);

        Console.WriteLine("| Load | Connections | Bare YARP | Vista | Ratio | Median latency added |\n|---|---|---|---|---|---|");
        await CompareAsync("Default settings", plain, prompts, connections: 32);
        await CompareAsync("Stripping", stripping, prompts, connections: 32);
        await CompareAsync("A summary to check", plain, summaries, connections: 32);
        await CompareAsync("Default settings", plain, prompts, connections: 1);
        await CompareAsync("200 turns, 100,000 words", plain, conversations, connections: 1);
        await CompareAsync("The same, stripped", stripping, conversations, connections: 1);

        async Task CompareAsync(string name, ChildProcess gateway, string bodies, int connections)
        {
            await WrkAsync(gateway, bodies, connections, connections > 1 ? WarmUpSeconds : 2);
            List<(Result Bare, Result Vista)> rounds = [];
            while (rounds.Count < Rounds)
            {
                rounds.Add((await WrkAsync(bare, bodies, connections, seconds), await WrkAsync(gateway, bodies, connections, seconds)));
            }

            double Median(Func<(Result Bare, Result Vista), double> figure) => Chat.Median(rounds.Select(figure));
            Console.WriteLine(
                $"| {name} | {connections} | {Median(r => r.Bare.PerSecond):N0}/s | {Median(r => r.Vista.PerSecond):N0}/s " +
                $"| {Median(r => r.Vista.PerSecond / r.Bare.PerSecond):0.00} " +
                $"| {Median(r => r.Vista.Microseconds - r.Bare.Microseconds) / 1000:0.000} ms |");
        }
    }

    private static string Write(string path, IEnumerable<byte[]> bodies)
    {
        File.WriteAllLines(path, bodies.Select(System.Text.Encoding.UTF8.GetString));
        return path;
    }

    private static async Task<Result> WrkAsync(ChildProcess server, string bodies, int connections, int seconds)
    {
        var script = Repository.PathOf("tests/Vista.Benchmarks/Gateway/requests.lua");
        var output = await ChildProcess.RunAsync(
            ["wrk", "-t1", $"-c{connections}", $"-d{seconds}s", "--timeout", "10s", "-s", script, server.ChatUrl, "--", bodies]);
        var figures = output.Split("result\t")[1].Split('\t')
            .Select(figure => double.Parse(figure, CultureInfo.InvariantCulture)).ToArray();
        return figures[2] == 0 ? new(figures[0], figures[1]) : throw new InvalidOperationException($"{figures[2]} requests failed.");
    }

    private readonly record struct Result(double PerSecond, double Microseconds);
}
