using System.Net;
using Microsoft.Extensions.DependencyInjection;
using Vista.Gateway.Hosting;
using Yarp.ReverseProxy;

namespace Vista.Gateway.Tests.Hosting;

public sealed class RoutingTests
{
    [Fact]
    public async Task NoSettings_RoutesEachProviderWithoutItsPrefix()
    {
        await using var gateway = await TestGateway.StartAsync(new GatewayArguments());

        var routes = gateway.Host.Services.GetRequiredService<IProxyStateLookup>().GetRoutes().Select(route =>
            $"{route.Config.Match.Path} {route.Config.Transforms!.Single()["PathRemovePrefix"]} "
            + route.Cluster!.Destinations.Single().Value.Model.Config.Address);

        Assert.Equal(
            [
                "/anthropic/{**rest} /anthropic https://api.anthropic.com",
                "/gemini/{**rest} /gemini https://generativelanguage.googleapis.com",
                "/ollama/{**rest} /ollama http://localhost:11434",
                "/openai/{**rest} /openai https://api.openai.com",
            ],
            routes.Order());
        await gateway.Client.GetAsync("/v1/models").AssertErrorAsync(HttpStatusCode.NotFound, "/openai/v1/chat/completions");
    }

    [Fact]
    public async Task Demo_LeadsFromTheRootToTheInspector()
    {
        await using var gateway = await TestGateway.StartAsync();

        using var response = await gateway.Client.GetAsync("/");

        Assert.Equal((HttpStatusCode.Found, "/vista/"), (response.StatusCode, response.Headers.Location?.OriginalString));
        await gateway.Client.PostAsync("/", Http.Chat("Hello.")).AssertErrorAsync(HttpStatusCode.NotFound, "/v1/chat/completions");
    }

    [Fact]
    public async Task ExampleFile_Loads()
    {
        var path = Repository.PathOf("deploy/vista.json");
        await using var gateway = await TestGateway.StartAsync(new GatewayArguments { ConfigPath = path });

        Assert.True(gateway.Host.Services.GetRequiredService<IProxyStateLookup>().TryGetCluster("local", out var cluster));
        Assert.Equal(2, cluster.Destinations.Count);
    }

    [Fact]
    public async Task Upstream_GetsEveryPathButVistasOwn()
    {
        await using var provider = await FakeServer.StartAsync();
        await using var gateway = await TestGateway.StartAsync(new GatewayArguments(), ("Vista:Upstream", provider.Address + "/base"));

        foreach (var path in new[] { "/", "/vistas/a%2Fb?x=%41", "/files/report.json", "/vista/unknown", "/VISTA/api/unknown" })
        {
            var asWritten = new UriCreationOptions { DangerousDisablePathAndQueryCanonicalization = true };
            (await gateway.Admin.GetAsync(new Uri(gateway.Host.Address + path, asWritten))).Dispose();
        }

        Assert.Equal(["/base/", "/base/vistas/a%2Fb?x=%41", "/base/files/report.json"], provider.Requests.Select(call => call.Target));
        Assert.DoesNotContain(provider.Requests, request => request.Headers.ContainsKey("X-Forwarded-For"));
    }

    [Theory]
    [InlineData("Caf\u00C3\u00A9")]
    [InlineData("Caf\u00E9")]
    public async Task HeaderBeyondAscii_KeepsItsBytesBothWays(string bytes)
    {
        await using var provider = await FakeServer.StartAsync(context =>
        {
            context.Response.Headers["x-echo"] = context.Request.Headers["x-title"];
            return Task.CompletedTask;
        });
        await using var gateway = await TestGateway.StartAsync(new GatewayArguments(), ("Vista:Upstream", provider.Address));
        using var handler = new SocketsHttpHandler { UseProxy = false };
        HeaderBytes.Keep(handler);
        using var client = new HttpClient(handler) { BaseAddress = gateway.Address, DefaultRequestHeaders = { { "x-title", bytes } } };

        using var response = await client.PostAsync("/v1/chat/completions", Http.Chat("Hello."));

        Assert.Equal((bytes, bytes), (provider.Requests.Single().Headers["x-title"], response.Headers.GetValues("x-echo").Single()));
    }

    [Fact]
    public async Task UpstreamWithAPassword_IsSentItAsBasicAuthorization()
    {
        await using var provider = await FakeServer.StartAsync();
        await using var gateway = await TestGateway.StartAsync(
            new GatewayArguments(), ("Vista:Upstream", provider.Address.Replace("//", "//me:p%40ss@", StringComparison.Ordinal)));

        await gateway.Admin.GetStringAsync("/v1/models");

        Assert.Equal($"Basic {Convert.ToBase64String("me:p@ss"u8)}", provider.Requests.Single().Headers["Authorization"]);
    }

    [Fact]
    public async Task ReverseProxySection_ReplacesTheDefaultsAndBalancesLoad()
    {
        await using var first = await FakeServer.StartAsync();
        await using var second = await FakeServer.StartAsync();
        await using var gateway = await TestGateway.StartAsync(
            new GatewayArguments(),
            ("ReverseProxy:Routes:all:ClusterId", "pool"),
            ("ReverseProxy:Routes:all:Order", "-100"),
            ("ReverseProxy:Routes:all:Match:Path", "{**rest}"),
            ("ReverseProxy:Clusters:pool:LoadBalancingPolicy", "RoundRobin"),
            ("ReverseProxy:Clusters:pool:Destinations:first:Address", first.Address),
            ("ReverseProxy:Clusters:pool:Destinations:second:Address", second.Address),
            ("Vista:Routes:all:Strip", "safe"));

        for (var i = 0; i < 4; i++)
        {
            using var response = await gateway.Client.PostAsync("/v1/chat/completions", Http.Chat("Name a river."));
            Assert.True(response.Headers.Contains("x-vista-tokens-saved"));
        }

        Assert.Equal("""{"status":"healthy"}""", await gateway.Client.GetStringAsync("/vista/health"));
        Assert.Equal((2, 2), (first.Requests.Count, second.Requests.Count));
        Assert.Single(gateway.Host.Services.GetRequiredService<IProxyStateLookup>().GetRoutes());
    }
}
