using System.Globalization;

namespace Vista.Benchmarks.Gateway;

/// <summary>
/// Runs wrk against a bare forwarder and the gateway in turn. Times drift, so each figure is the median of rounds that alternate.
/// </summary>
internal sealed class Throughput(int seconds, int rounds, int warmUpSeconds)
{
    private const int ColdSeconds = 5;

    public async Task RunAsync(IEnumerable<Load> loads)
    {
        using var folder = new ScratchFolder();
        using var upstream = await ChildProcess.StartUpstreamAsync();
        using var bare = await ChildProcess.StartForwarderAsync(upstream);
        Console.WriteLine("| Load | Connections | Against | Vista | Ratio | Median latency added | Calls that had the work done |");
        Console.WriteLine("|---|---|---|---|---|---|---|");
        foreach (var (index, load) in loads.Index())
        {
            var (bodies, file) = (load.Bodies().ToArray(), folder[load.Name]);
            await File.WriteAllLinesAsync(file, bodies.Select(System.Text.Encoding.UTF8.GetString));
            await WrkAsync(bare, load, file, index == 0 ? warmUpSeconds : 1);

            List<(Result Against, Result Vista)> results = [];
            var worked = 0;
            while (results.Count < rounds)
            {
                using var gateway = await ChildProcess.StartGatewayAsync(upstream, load.Settings);
                var first = load.IsCold ? await WrkAsync(gateway, load, file, ColdSeconds) : default;
                await WrkAsync(gateway, load, file, warmUpSeconds);
                worked = await CountWorkedAsync(gateway, load, bodies);
                do
                {
                    var against = await WrkAsync(load.IsCold ? gateway : bare, load, file, seconds);
                    results.Add((against, load.IsCold ? first : await WrkAsync(gateway, load, file, seconds)));
                }
                while (results.Count < rounds && !load.IsCold);
            }

            double Median(Func<(Result Against, Result Vista), double> figure) => Chat.Median(results.Select(figure));
            Console.WriteLine(
                $"| {load.Title} | {load.Connections} | {(load.IsCold ? "warm" : "bare YARP")}, {Median(r => r.Against.PerSecond):N0}/s " +
                $"| {Median(r => r.Vista.PerSecond):N0}/s | {Median(r => r.Vista.PerSecond / r.Against.PerSecond):0.00} " +
                $"| {Median(r => r.Vista.Microseconds - r.Against.Microseconds) / 1000:0.000} ms | {worked} of {bodies.Length} |");
        }
    }

    /// <summary>A call that Vista passes over is fast, so the table says how many were not.</summary>
    private static async Task<int> CountWorkedAsync(ChildProcess gateway, Load load, byte[][] bodies)
    {
        var worked = 0;
        foreach (var (index, body) in bodies.Index())
        {
            using var response = await Chat.SendAsync($"{gateway.ChatUrl}?{load.Answers}={index}", body);
            await response.Content.LoadIntoBufferAsync();
            worked += response.Headers.TryGetValues(load.Sign, out var values) && (values.Single() != "0" || load.Sign == Load.Checked)
                ? 1
                : 0;
        }

        return worked;
    }

    private static async Task<Result> WrkAsync(ChildProcess server, Load load, string bodies, int seconds)
    {
        var script = Repository.PathOf("tests/Vista.Benchmarks/Gateway/requests.lua");
        string[] wrk = ["wrk", "-t1", $"-c{load.Connections}", $"-d{seconds}s", "--timeout", "60s", "-s", script];
        var output = await ChildProcess.RunAsync([.. wrk, server.ChatUrl, "--", bodies, load.Answers]);
        var figures = output.Split("result\t")[1].Split('\t')
            .Select(figure => double.Parse(figure, CultureInfo.InvariantCulture)).ToArray();
        return figures[2] == 0 ? new(figures[0], figures[1]) : throw new InvalidOperationException($"{figures[2]} requests failed.");
    }

    private readonly record struct Result(double PerSecond, double Microseconds);
}
