using System.Net;
using Microsoft.AspNetCore.Http;
using Vista.Gateway.Hosting;

namespace Vista.Gateway.Tests.Hosting;

public sealed class OutboundProxyTests
{
    // A reserved name that resolves nowhere, so that only the fake proxy can deliver a call to it.
    private const string Provider = "provider.invalid";
    private const string Chat = "/v1/chat/completions";

    [Theory]
    [InlineData("flag")]
    [InlineData("setting")]
    [InlineData("system")]
    public async Task HttpsProviderWithAPrivateAuthority_IsReachedThroughATunnel(string way)
    {
        using var authority = new PrivateAuthority(Provider);
        using var certificate = authority.LoadCertificate();
        var trust = authority.Trust();
        await using var provider = await FakeServer.StartAsync(context => context.Response.WriteAsync("answer"), certificate);
        using var proxy = new FakeProxy(provider);
        string[] flag = way == "setting" ? [] : ["--proxy", way == "system" ? way : proxy.Address()];
        var variable = way switch { "system" => "HTTPS_PROXY", "setting" => "Vista__Proxy", _ => "UNRELATED" };
        using var serve = ChildProcess.Serve(["--upstream", $"https://{Provider}", .. flag], null, trust, (variable, proxy.Address()));
        using var client = await serve.ConnectAsync();

        using var response = await client.PostAsync(Chat, Http.Chat("Name a river."));

        Assert.Equal("answer", await response.Content.ReadAsStringAsync());
        Assert.Equal([$"CONNECT {Provider}:443"], proxy.Accepted);
        Assert.DoesNotContain("Proxy-Authorization", provider.Requests.Single().Headers);
        Assert.DoesNotMatch("hunter2|warning", serve.Output);
    }

    [Fact]
    public async Task PrivateAuthorityThatIsNotNamed_IsRefused()
    {
        using var authority = new PrivateAuthority();
        using var certificate = authority.LoadCertificate();
        await using var provider = await FakeServer.StartAsync(context => context.Response.WriteAsync("answer"), certificate);
        await using var gateway = await TestGateway.StartAsync(new GatewayArguments(), ("Vista:Upstream", provider.Address));

        await gateway.Client.PostAsync(Chat, Http.Chat("Name a river.")).AssertErrorAsync(HttpStatusCode.BadGateway, "secure connection");
    }

    [Theory]
    [InlineData(Chat)]
    [InlineData("/v1/files")]
    public async Task HttpProvider_GetsTheBodyThroughAProxyThatWantsALogin(string path)
    {
        await using var provider = await FakeServer.StartAsync("answer");
        using var proxy = new FakeProxy(provider);
        await using var gateway = await TestGateway.StartAsync(
            new GatewayArguments(), ("Vista:Upstream", $"http://{Provider}"), ("Vista:Proxy", proxy.Address()));

        using var response = await gateway.Client.PostAsync(path, Http.Chat("Name a river."));

        Assert.Equal("answer", await response.Content.ReadAsStringAsync());
        Assert.Equal([$"POST http://{Provider}{path}"], proxy.Accepted);
        Assert.Equal(await Http.Chat("Name a river.").ReadAsByteArrayAsync(), provider.Requests.Single().Body);
    }

    [Fact]
    public async Task ProviderOnThisMachine_IsCalledDirectly()
    {
        await using var provider = await FakeServer.StartAsync("answer");
        using var proxy = new FakeProxy(provider);
        await using var gateway = await TestGateway.StartAsync(
            new GatewayArguments(), ("Vista:Upstream", provider.Address), ("Vista:Proxy", proxy.Address()));

        Assert.Equal("answer", await gateway.Client.GetStringAsync("/v1/models"));
        Assert.Empty(proxy.Accepted);
        Assert.DoesNotContain("Proxy-Authorization", provider.Requests.Single().Headers);
    }

    [Fact]
    public async Task ClustersOwnProxy_Wins()
    {
        await using var own = await FakeServer.StartAsync("from the cluster's proxy");
        using var general = new FakeProxy(own);
        await using var gateway = await TestGateway.StartAsync(
            new GatewayArguments(),
            ("Vista:Proxy", general.Address()),
            ("ReverseProxy:Routes:all:ClusterId", "one"),
            ("ReverseProxy:Routes:all:Match:Path", "{**rest}"),
            ("ReverseProxy:Clusters:one:Destinations:one:Address", $"http://{Provider}"),
            ("ReverseProxy:Clusters:one:HttpClient:WebProxy:Address", own.Address));

        Assert.Equal("from the cluster's proxy", await gateway.Client.GetStringAsync("/v1/models"));
        Assert.Empty(general.Accepted);
    }

    [Fact]
    public async Task WrongLogin_IsBlamedOnTheProxyAndNeverLogged()
    {
        await using var provider = await FakeServer.StartAsync();
        using var proxy = new FakeProxy(provider);
        using var serve = ChildProcess.Serve(
            ["--upstream", $"https://{Provider}", "--proxy", "system"],
            null,
            ("HTTPS_PROXY", proxy.Address("me:hunter2")),
            ("Logging__LogLevel__Default", "Trace"));
        using var client = await serve.ConnectAsync();

        await client.PostAsync(Chat, Http.Chat("Name a river.")).AssertErrorAsync(HttpStatusCode.BadGateway, "outbound proxy refused");

        await serve.WaitForAsync("407");
        Assert.DoesNotContain("hunter2", serve.Output, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("HTTPS_PROXY", "", true)]
    [InlineData("all_proxy", "", true)]
    [InlineData("HTTP_PROXY", $"--upstream http://{Provider}", true)]
    [InlineData("HTTP_PROXY", "", false)]
    [InlineData("HTTPS_PROXY", "--proxy none", false)]
    [InlineData("HTTPS_PROXY", "--upstream https://localhost:1", false)]
    public async Task UnusedVariable_IsNamedWhereItWouldMatter(string variable, string flags, bool isNamed)
    {
        var tool = new Commands.Tool { Variables = { [variable] = "http://me:hunter2@127.0.0.1:1" }, StopsAtOnce = true };

        var result = await tool.InvokeAsync(["serve", "--urls", "http://127.0.0.1:0", .. flags.Split(' ').Where(flag => flag != "")]);

        Assert.Contains("listening", result.Succeeded().Output, StringComparison.Ordinal);
        Assert.Equal(isNamed, result.Error.Contains($"{variable} is set, but providers are called directly", StringComparison.Ordinal));
        Assert.DoesNotContain("hunter2", result.Error + result.Output, StringComparison.Ordinal);
    }
}
