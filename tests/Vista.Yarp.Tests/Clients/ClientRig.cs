using WireMock.RequestBuilders;
using WireMock.ResponseBuilders;
using WireMock.Server;
using WireMock.Settings;

namespace Vista.Yarp.Tests.Clients;

/// <summary>WireMock.Net as the provider, for a client to call both directly and through the proxy.</summary>
public sealed class ClientRig : IAsyncLifetime
{
    private readonly WireMockServer _provider = WireMockServer.Start(new WireMockServerSettings { Urls = ["http://127.0.0.1:0"] });
    private TestProxy _proxy = null!;

    /// <summary>Gets or sets the path of the proxy's base URL, which some clients refuse or drop.</summary>
    internal string Prefix { get; set; } = "/provider";

    public async ValueTask InitializeAsync() => _proxy = await TestProxy.StartAsync(
        $"{TestProxy.Destination}={_provider.Url}", $"{TestProxy.Route}:Transforms:0:PathRemovePrefix=/provider");

    public async ValueTask DisposeAsync()
    {
        await _proxy.DisposeAsync();
        _provider.Dispose();
    }

    internal Task<string> CompareAsync(string answer, Func<string, Task<string>> call) =>
        CompareAsync(Encoding.UTF8.GetBytes(answer), "application/json", call);

    /// <summary>Makes a call both ways, checks that the provider and the client see no difference, and gives the client's result.</summary>
    internal async Task<string> CompareAsync(byte[] answer, string contentType, Func<string, Task<string>> call)
    {
        _provider.Reset();
        _provider.Given(Request.Create().UsingPost())
            .RespondWith(Response.Create().WithHeader("Content-Type", contentType).WithBody(answer)
                .WithHeader("x-amzn-bedrock-content-type", "application/json"));

        var direct = await Soon(call(_provider.Url!));
        await Until(() => _provider.LogEntries.Count == 1);
        var proxied = await Soon(call(_proxy.Address + Prefix));
        await Until(() => _provider.LogEntries.Count == 2);

        var (first, second) = (_provider.LogEntries[0].RequestMessage!, _provider.LogEntries[1].RequestMessage!);
        Assert.Equal(direct, proxied);
        Assert.Equal(new Uri(first.Url).PathAndQuery, new Uri(second.Url).PathAndQuery);
        Assert.Equal(first.BodyAsBytes, second.BodyAsBytes);
        Assert.Equal(HeadersOf(first), HeadersOf(second));

        var report = await _proxy.NextReportAsync();
        Assert.Equal(Samples.Question, report.Messages[^1].Text);
        Assert.Equal(("m1", null), (report.Request.Model, report.Answer!.ErrorType));
        Assert.Equal((11, 7), (report.Answer.InputTokens, report.Answer.OutputTokens));
        return proxied;
    }

    /// <summary>Checks that a client shows one of Vista's own errors in words.</summary>
    internal static async Task AssertShowsErrorAsync(Func<string, Task<string>> call)
    {
        await using var proxy = await TestProxy.StartAsync("Vista:Limits:MaxRequestBytes=10");

        var error = await Assert.ThrowsAnyAsync<Exception>(() => Soon(call(proxy.Address)));

        Assert.Contains("Vista: The request body is larger than the 10 bytes", error.Message);
    }

    // Anthropic's client for Bedrock leaves the port out of its Host header.
    private IEnumerable<string> HeadersOf(WireMock.IRequestMessage request) => request.Headers!
        .Where(header => header.Key != "traceparent").Select(header => $"{header.Key}: {header.Value}")
        .Select(line => line == "Host: 127.0.0.1" ? $"{line}:{_provider.Port}" : line).Order();
}
