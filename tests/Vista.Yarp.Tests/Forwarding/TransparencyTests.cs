using System.Net.WebSockets;

namespace Vista.Yarp.Tests.Forwarding;

public sealed class TransparencyTests
{
    private const string AllRequests = "Vista:Scope=AllRequests";

    [Fact]
    public async Task AnyBody_ReachesTheProviderUnchanged()
    {
        await using var proxy = await TestProxy.StartAsync("Vista:Limits:MaxAnalyzedBytes=20000");
        for (var seed = 0; seed < 150; seed++)
        {
            var random = new Random(seed);
            var sample = random.GetItems([.. Samples.ByName.Values], 1)[0];
            var body = seed % 3 > 0 ? Mutator.Mutate(sample.PlainRequest, random) : random.GetItems<byte>([0, 34, 123, 200], seed * 250);
            proxy.Provider.Requests.Clear();

            var response = await proxy.PostAsync(sample.Path, body, seed % 2 == 0 ? ["Transfer-Encoding: chunked"] : []);

            Assert.Equal(body, proxy.Provider.Request.Body);
            Assert.Equal(Samples.OpenAIChat.Plain, await response.TextAsync());
            Assert.DoesNotContain("fault", response.Header("x-vista-skipped") ?? "");
        }
    }

    [Theory]
    [InlineData("/model/arn:aws:bedrock:profile%2Fus.nova%3A0/converse")]
    [InlineData("/v1/files/a%2fb%252Fc%41%20d|e?x=%41%2f&y=a+b&&z=[|]&flag")]
    [InlineData("/v1/models/caf%C3%A9//x/?")]
    [InlineData("/v1/a[0]/b;c=d,e@f")]
    public async Task PathAndQuery_KeepTheCallersSpelling(string target)
    {
        await using var proxy = await TestProxy.StartAsync(
            AllRequests, $"{TestProxy.Route}:Transforms:0:PathRemovePrefix=/aws", $"{TestProxy.Route}:Transforms:1:PathPrefix=/base");

        await proxy.PostAsync($"/aws{target}", "{}");

        Assert.Equal($"/base{target}", proxy.Provider.Request.Target);
    }

    [Theory]
    [InlineData("/v1/%2e%2e/v2/./models", "/v2/models")]
    [InlineData("/v1/..%2Fadmin", "/v1/..%252Fadmin")]
    [InlineData("/v1/..\\admin", "/v1/..%5Cadmin")]
    public async Task DotSegments_DoNotComeBack(string target, string forwarded)
    {
        await using var proxy = await TestProxy.StartAsync(AllRequests);

        await proxy.PostAsync(target, "{}");

        Assert.Equal(forwarded, proxy.Provider.Request.Target);
    }

    [Theory]
    [InlineData(Samples.ChatPath, "Generations", false)]
    [InlineData("/v1/embeddings", "AllRequests", false)]
    [InlineData("/shop/orders", "Generations", true)]
    [InlineData(Samples.ChatPath, "Off", true)]
    public async Task ControlHeaders_NeverLeave_AndForwardedOnesOnlyOutOfScope(string path, string scope, bool isForwarded)
    {
        await using var proxy = await TestProxy.StartAsync($"Vista:Scope={scope}");

        await proxy.PostAsync(path, Samples.Chat("Hi"), "X-Vista-Gap: off", "x-vista-relevance: x", "X-Forwarded-Port: 1", "Api-Key: k");

        var headers = proxy.Provider.Request.Headers;
        Assert.Equal("k", headers["Api-Key"]);
        Assert.DoesNotContain(headers.Keys, name => name.Contains("vista", StringComparison.OrdinalIgnoreCase));
        Assert.Equal(isForwarded, headers.Keys.Any(name => name.Contains("Forwarded", StringComparison.OrdinalIgnoreCase)));
    }

    [Fact]
    public async Task RouteThatAsksForForwardedHeaders_GetsThem()
    {
        await using var proxy = await TestProxy.StartAsync($"{TestProxy.Route}:Transforms:0:X-Forwarded=Set");

        await proxy.ChatAsync();

        Assert.Equal("127.0.0.1", proxy.Provider.Request.Headers["X-Forwarded-For"]);
    }

    [Theory]
    [InlineData("/v1beta/models/m:generateContent")]
    [InlineData("/v1beta/models")]
    public async Task Credentials_ReachTheProviderAndNoLog(string path)
    {
        await using var proxy = await TestProxy.StartAsync(
            $"{TestProxy.Route}:Transforms:0:QueryValueParameter=added", $"{TestProxy.Route}:Transforms:0:Set=SECRET2");

        await proxy.PostAsync($"{path}?key=SECRET1", Samples.Gemini.Request, "Authorization: Bearer SECRET3");
        proxy.Provider.Intercept = context => Task.Run(context.Abort);
        var failure = await proxy.PostAsync($"{path}?key=SECRET1", Samples.Gemini.Request, "Authorization: Bearer SECRET3");

        Assert.Equal($"{path}?key=SECRET1&added=SECRET2", proxy.Provider.Request.Target);
        Assert.Contains($"Proxying to {proxy.Provider.Address}{path} ", proxy.Logs);
        Assert.DoesNotContain("SECRET", proxy.Logs + await failure.TextAsync());
    }

    [Fact]
    public async Task WebSocket_PassesThrough()
    {
        await using var proxy = await TestProxy.StartAsync(AllRequests);
        proxy.Provider.Intercept = async context =>
        {
            using var accepted = await context.WebSockets.AcceptWebSocketAsync();
            var message = new byte[1];
            await accepted.ReceiveAsync(message, Cancel);
            var reply = Encoding.ASCII.GetBytes($"{message[0]}{context.Request.QueryString}");
            await accepted.SendAsync(reply, WebSocketMessageType.Text, true, Cancel);
            await accepted.ReceiveAsync(message, Cancel);
        };
        using var socket = new ClientWebSocket { Options = { Proxy = null } };
        var echo = new byte[64];

        await Soon(socket.ConnectAsync(new Uri($"{proxy.Address.Replace("http", "ws")}/v1/responses?model=m"), Cancel));
        await socket.SendAsync(new byte[] { 7 }, WebSocketMessageType.Binary, true, Cancel);
        var received = await Soon(socket.ReceiveAsync(echo, Cancel));

        Assert.Equal("7?model=m", Encoding.ASCII.GetString(echo, 0, received.Count));
    }

    [Theory]
    [InlineData(Samples.ChatPath, "too-large")]
    [InlineData("/v1/files", null)]
    public async Task BodyBeyondKestrelsOwnLimit_StreamsThrough(string path, string? skipped)
    {
        await using var proxy = await TestProxy.StartAsync(AllRequests, "Vista:Limits:MaxAnalyzedBytes=1000");
        var body = new byte[30_000_001];
        new Random(1).NextBytes(body);

        var response = await proxy.PostAsync(path, body);

        Assert.True(body.AsSpan().SequenceEqual(proxy.Provider.Request.Body));
        Assert.Equal(skipped, response.Header("x-vista-skipped"));
    }

    [Fact]
    public async Task Cluster_IsLoadBalanced()
    {
        await using var second = await FakeProvider.StartAsync();
        await using var proxy = await TestProxy.StartAsync(
            $"{TestProxy.Cluster}:LoadBalancingPolicy=RoundRobin", $"{TestProxy.Cluster}:Destinations:two:Address={second.Address}");

        await proxy.ChatAsync();
        await proxy.ChatAsync();

        Assert.Equal(proxy.Provider.Request.Body, second.Request.Body);
    }
}
