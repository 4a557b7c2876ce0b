using System.Net.Sockets;
using System.Text.Json.Nodes;

namespace Vista.Yarp.Tests.Forwarding;

public sealed class ErrorTests
{
    [Fact]
    public async Task ProviderUnreachable_Gives502()
    {
        using var closed = new Socket(SocketType.Stream, ProtocolType.Tcp);
        closed.Bind(new IPEndPoint(IPAddress.Loopback, 0));
        await using var proxy = await TestProxy.StartAsync(
            $"{TestProxy.Destination}=http://127.0.0.1:{((IPEndPoint)closed.LocalEndPoint!).Port}");

        var response = await proxy.ChatAsync();

        await AssertErrorAsync(response, HttpStatusCode.BadGateway, "could not be reached");
        var report = await proxy.NextReportAsync();
        Assert.Equal(report.Id, response.Header("x-vista-id"));
        Assert.Equal((AnswerKind.Error, "upstream_error"), (report.Answer!.Kind, report.Answer.ErrorType));
    }

    [Theory]
    [InlineData("Vista:Timeout=00:00:00.2", false)]
    [InlineData("Vista:Timeout=00:00:00.2", true)]
    [InlineData($"{TestProxy.Cluster}:HttpRequest:ActivityTimeout=00:00:00.2", false)]
    public async Task ProviderSilent_Gives504(string setting, bool sendsHeaders)
    {
        await using var proxy = await TestProxy.StartAsync(setting, "Vista:Gap=always");
        proxy.Provider.Answer = async context =>
        {
            await (sendsHeaders ? context.Response.WriteAsync("{") : Task.CompletedTask);
            await Task.Delay(Timeout.Infinite, context.RequestAborted);
        };

        await AssertErrorAsync(await proxy.ChatAsync(), HttpStatusCode.GatewayTimeout, "in time");
    }

    [Fact]
    public async Task HeldAnswerBreaksOff_Gives502()
    {
        await using var proxy = await TestProxy.StartAsync("Vista:Gap=always");
        proxy.Provider.Answer = context =>
        {
            context.Response.ContentLength = 1000;
            return context.Response.WriteAsync("{");
        };

        await AssertErrorAsync(await proxy.ChatAsync(), HttpStatusCode.BadGateway, "closed the connection");
    }

    [Theory]
    [InlineData(Samples.ChatPath, "Vista:Limits:MaxRequestBytes=5000", "Accept: */*")]
    [InlineData(Samples.ChatPath, "Vista:Limits:MaxRequestBytes=5000", "Transfer-Encoding: chunked")]
    [InlineData("/v1/files", "Vista:Limits:MaxRequestBytes=5000", "Transfer-Encoding: chunked")]
    [InlineData(Samples.ChatPath, $"{TestProxy.Route}:MaxRequestBodySize=5000", "Transfer-Encoding: chunked")]
    public async Task BodyBeyondWhatIsAccepted_Gives413(string path, string setting, string header)
    {
        await using var proxy = await TestProxy.StartAsync(setting, "Vista:Scope=AllRequests");

        await AssertErrorAsync(await proxy.PostAsync(path, new byte[6000], header), HttpStatusCode.RequestEntityTooLarge, "5000 bytes");
        Assert.Empty(proxy.Provider.Requests);
    }

    [Fact]
    public async Task ClientThatReadsOnlyAfterItsUpload_StillGetsThe413()
    {
        await using var proxy = await TestProxy.StartAsync("Vista:Limits:MaxRequestBytes=5000");
        using var client = new TcpClient();
        await client.ConnectAsync(IPAddress.Loopback, new Uri(proxy.Address).Port, Cancel);
        var head = Encoding.ASCII.GetBytes($"POST {Samples.ChatPath} HTTP/1.1\r\nHost: a\r\nContent-Length: 16000000\r\n\r\n");

        await client.GetStream().WriteAsync((byte[])[.. head, .. new byte[16_000_000]], Cancel);

        Assert.StartsWith("HTTP/1.1 413", await new StreamReader(client.GetStream()).NextLineAsync());
    }

    [Theory]
    [InlineData("x-vista-strip: hard", "x-vista-strip must be one of: off, safe, balanced, aggressive.")]
    [InlineData("x-vista-strip: 1", "x-vista-strip must be")]
    [InlineData("x-vista-strip: safe, balanced", "x-vista-strip must be")]
    [InlineData("x-vista-gap: yes", "x-vista-gap must be one of: auto, always, off, grounded.")]
    [InlineData("x-vista-bypass: false", "x-vista-bypass must be: true.")]
    public async Task BadControlHeader_Gives400WithTheAllowedValues(string header, string message)
    {
        await using var proxy = await TestProxy.StartAsync();

        await AssertErrorAsync(await proxy.ChatAsync("Hi", header), HttpStatusCode.BadRequest, message);
        Assert.Empty(proxy.Provider.Requests);
    }

    [Fact]
    public async Task OverridesForbidden_Gives400()
    {
        await using var proxy = await TestProxy.StartAsync("Vista:AllowOverrides=false");

        await AssertErrorAsync(await proxy.ChatAsync("Hi", "x-vista-bypass: true"), HttpStatusCode.BadRequest, "does not allow");
        Assert.Equal(HttpStatusCode.OK, (await proxy.ChatAsync()).StatusCode);
    }

    [Fact]
    public async Task ProvidersOwnError_IsRelayedAsItIs()
    {
        await using var proxy = await TestProxy.StartAsync("Vista:Gap=always");
        proxy.Provider.Answer = context =>
        {
            (context.Response.StatusCode, context.Response.Headers.RetryAfter) = (429, "7");
            return context.Response.WriteAsync("Slow down");
        };

        var response = await proxy.ChatAsync();

        Assert.Equal((HttpStatusCode.TooManyRequests, "7"), (response.StatusCode, response.Header("Retry-After")));
        Assert.Equal("Slow down", await response.TextAsync());
        Assert.Equal(("skipped", "error"), (response.Header("x-vista-verdict"), response.Header("x-vista-skipped")));
        Assert.Equal("429", (await proxy.NextReportAsync()).Answer!.ErrorType);
    }

    private static async Task AssertErrorAsync(HttpResponseMessage response, HttpStatusCode status, string message)
    {
        Assert.Equal((status, "application/json"), (response.StatusCode, response.Content.Headers.ContentType?.MediaType));
        Assert.Contains(message, (string?)JsonNode.Parse(await response.TextAsync())!["error"]!["message"]);
    }
}
