using Vista.Gateway.Commands.Output;
using Vista.Gateway.Demo;
using Vista.Gateway.Hosting;

namespace Vista.Gateway.Commands.Serve;

/// <summary>Sends the demo's samples through the gateway, and prints what Vista's headers said of each.</summary>
internal static class SampleReport
{
    private const int ShownWords = 3;

    public static async Task RunAsync(Terminal terminal, GatewayHost gateway, CancellationToken cancellationToken)
    {
        try
        {
            using var client = new HttpClient(new SocketsHttpHandler { UseProxy = false }) { BaseAddress = new Uri(gateway.Address) };
            terminal.Out.WriteLine("Sample calls, and what their x-vista-* headers said:");
            foreach (var sample in DemoSamples.All)
            {
                using var response = await sample.SendAsync(client, cancellationToken);
                terminal.Out.WriteLine($"  {terminal.Paint($"{sample.Title,-21}", Ink.Dim)} {Describe(response)}");
                terminal.Out.Flush();
            }

            var calls = 0;
            foreach (var sample in DemoTraffic.All())
            {
                (await sample.SendAsync(client, cancellationToken)).Dispose();
                calls++;
            }

            terminal.Out.WriteLine($"\nThen {calls} retrieval, agent and meeting calls with scripted answers, at made-up prices.");
            terminal.Out.WriteLine("Open the inspector to see them. Ctrl-C stops the gateway.");
            terminal.Out.Flush();
        }
        catch (Exception exception) when (exception is HttpRequestException or UriFormatException)
        {
            terminal.Warn($"The sample calls could not be sent: {exception.Message}");
        }
        catch (OperationCanceledException)
        {
            // The gateway is stopping.
        }
    }

    private static string Describe(HttpResponseMessage response)
    {
        if (!response.IsSuccessStatusCode)
        {
            return $"status {(int)response.StatusCode}";
        }

        return Find("verdict") is { } verdict ? $"verdict: {verdict}, coverage: {Find("coverage")}, support: {Find("support")}"
            : Find("tokens-saved") is { } saved ? $"tokens-saved: {saved}"
            : $"relevance: {string.Join(',', (Find("relevance") ?? "off").Split(',').Take(ShownWords))}";

        string? Find(string name) => response.Headers.TryGetValues($"x-vista-{name}", out var values) ? values.First() : null;
    }
}
