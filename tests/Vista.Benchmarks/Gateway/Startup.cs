using System.Diagnostics;

namespace Vista.Benchmarks.Gateway;

/// <summary>Times the tool from the start of its process.</summary>
internal static class Startup
{
    private const int Runs = 11;

    public static async Task RunAsync()
    {
        using var upstream = await ChildProcess.StartUpstreamAsync();
        List<double> score = [], serve = [];
        while (score.Count < Runs)
        {
            var clock = Stopwatch.StartNew();
            await ChildProcess.RunAsync([.. ChildProcess.Vista, "score", "--text", "Do not ship the blue sofa before Friday"]);
            score.Add(clock.Elapsed.TotalSeconds);

            clock.Restart();
            using var gateway = await ChildProcess.StartGatewayAsync(upstream);
            await Chat.Client.GetStringAsync($"{gateway.Address}/vista/health");
            serve.Add(clock.Elapsed.TotalSeconds);
        }

        Console.WriteLine(
            $"vista score: {Chat.Median(score):0.00} s; vista serve, until its health check answers: {Chat.Median(serve):0.00} s");
    }
}
