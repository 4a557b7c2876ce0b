namespace Vista.Yarp.Tests.Headers;

public sealed class CrossOriginTests
{
    private const string Origin = "http://app.test";
    private const string Exposed = "access-control-expose-headers";

    [Theory]
    [InlineData("*", null, "x-vista-id, x-vista-relevance")]
    [InlineData("*", "request-id", "request-id, x-vista-id, x-vista-relevance")]
    [InlineData(Origin, "*", "*, x-vista-id, x-vista-relevance")]
    [InlineData(Origin, "X-Vista-Id", "X-Vista-Id, x-vista-relevance")]
    [InlineData("http://other.test", "request-id", "request-id")]
    [InlineData(null, null, null)]
    public async Task Headers_AreExposedWhereTheProviderAllowsTheOrigin(string? allowed, string? theirs, string? expected)
    {
        await using var proxy = await StartAsync(allowed, Exposed, theirs);

        var response = await proxy.ChatAsync(Samples.Question, $"Origin: {Origin}");

        Assert.Equal((allowed, expected), (response.Header("access-control-allow-origin"), response.Header(Exposed)));
    }

    [Fact]
    public async Task CallWithoutAnOrigin_GainsNoList()
    {
        await using var proxy = await StartAsync("*", Exposed, null);

        Assert.Null((await proxy.ChatAsync()).Header(Exposed));
    }

    [Fact]
    public async Task Stream_ExposesItsHeaders()
    {
        await using var proxy = await StartAsync("*", Exposed, null);

        using var response = await proxy.StreamAsync(Samples.Question, $"Origin: {Origin}", "x-vista-strip: safe");

        Assert.Equal("x-vista-id, x-vista-relevance, x-vista-tokens-saved", response.Header(Exposed));
    }

    [Fact]
    public async Task ExposedNames_CountTowardsTheBound()
    {
        await using var proxy = await StartAsync("*", Exposed, null);

        var response = await proxy.ChatAsync(string.Join(' ', Samples.LongWords), $"Origin: {Origin}", "x-vista-gap: always");

        Assert.Contains("x-vista-verdict", response.Header(Exposed));
        Assert.InRange(response.Header("x-vista-relevance")!.Length, 200, 420);
    }

    [Theory]
    [InlineData("*", "authorization,x-vista-gap,x-vista-strip", "authorization", "authorization, x-vista-gap, x-vista-strip")]
    [InlineData(Origin, "x-vista-strip", null, "authorization, x-vista-strip")]
    [InlineData(Origin, "authorization, content-type", "authorization, content-type", "authorization")]
    [InlineData(null, "authorization,x-vista-strip", "authorization", "authorization")]
    public async Task Preflight_AsksTheProviderOnlyAboutItsOwnHeaders(string? allowed, string asked, string? forwarded, string expected)
    {
        await using var proxy = await StartAsync(allowed, "access-control-allow-headers", "authorization");
        using var request = new HttpRequestMessage(HttpMethod.Options, proxy.Address + Samples.ChatPath)
        {
            Headers = { { "Origin", Origin }, { "Access-Control-Request-Method", "POST" }, { "Access-Control-Request-Headers", asked } },
        };

        var response = await proxy.Client.SendAsync(request, Cancel);

        Assert.Equal(forwarded, proxy.Provider.Request.Headers.GetValueOrDefault("Access-Control-Request-Headers"));
        Assert.Equal(expected, response.Header("access-control-allow-headers"));
    }

    private static async Task<TestProxy> StartAsync(string? allowedOrigin, string header, string? value)
    {
        var proxy = await TestProxy.StartAsync("Vista:TopWords=20");
        proxy.Provider.Answer = context =>
        {
            context.Response.Headers.AccessControlAllowOrigin = allowedOrigin;
            context.Response.Headers[header] = value;
            return context.Response.WriteAsync(Samples.OpenAIChat.Plain);
        };
        return proxy;
    }
}
