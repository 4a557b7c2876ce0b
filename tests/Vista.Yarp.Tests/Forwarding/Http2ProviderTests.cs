using System.Net.WebSockets;
using Microsoft.AspNetCore.Server.Kestrel.Core;

namespace Vista.Yarp.Tests.Forwarding;

/// <summary>Over HTTPS, YARP speaks HTTP/2 to every provider that has it.</summary>
public sealed class Http2ProviderTests
{
    [Theory]
    [InlineData("")]
    [InlineData("""{"error":"no key"}""")]
    public async Task RefusalBeforeTheUploadEnds_IsRelayedAsItIs(string body)
    {
        await using var provider = await FakeProvider.StartAsync(HttpProtocols.Http2);
        await using var proxy = await StartAsync(provider);
        provider.Intercept = context =>
        {
            context.Response.StatusCode = StatusCodes.Status401Unauthorized;
            return body.Length == 0 ? Task.CompletedTask : context.Response.WriteAsync(body);
        };

        var response = await proxy.PostAsync(Samples.ChatPath, Samples.Chat("Hi").Insert(1, $"\"pad\":\"{new string('A', 8_000_000)}\","));

        Assert.Equal((HttpStatusCode.Unauthorized, body), (response.StatusCode, await response.TextAsync()));
        Assert.Equal("401", (await proxy.NextReportAsync()).Answer!.ErrorType);
    }

    [Theory]
    [InlineData("x-vista-gap", "off")]
    [InlineData("x-vista-bypass", "true")]
    public async Task WebSocket_PassesThrough(string header, string value)
    {
        await using var provider = await FakeProvider.StartAsync(HttpProtocols.Http2);
        await using var proxy = await StartAsync(provider);
        provider.Intercept = async context =>
        {
            using var accepted = await context.WebSockets.AcceptWebSocketAsync();
            var message = new byte[1];
            await accepted.ReceiveAsync(message, Cancel);
            await accepted.SendAsync(message, WebSocketMessageType.Binary, true, Cancel);
            await accepted.ReceiveAsync(message, Cancel);
        };
        using var socket = new ClientWebSocket { Options = { Proxy = null } };
        socket.Options.SetRequestHeader(header, value);
        var echo = new byte[1];

        await Soon(socket.ConnectAsync(new Uri($"{proxy.Address.Replace("http", "ws")}/v1/responses"), Cancel));
        await socket.SendAsync(new byte[] { 7 }, WebSocketMessageType.Binary, true, Cancel);
        await Soon(socket.ReceiveAsync(echo, Cancel));

        Assert.Equal([7], echo);
    }

    private static Task<TestProxy> StartAsync(FakeProvider provider) => TestProxy.StartAsync(
        "Vista:Scope=AllRequests",
        $"{TestProxy.Destination}={provider.Address}",
        $"{TestProxy.Cluster}:HttpRequest:Version=2",
        $"{TestProxy.Cluster}:HttpRequest:VersionPolicy=RequestVersionExact");
}
