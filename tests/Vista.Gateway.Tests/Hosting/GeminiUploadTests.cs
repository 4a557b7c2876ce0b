using System.Net;
using Google.GenAI;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.DependencyInjection;
using Vista.Gateway.Hosting;
using Yarp.ReverseProxy.Forwarder;

namespace Vista.Gateway.Tests.Hosting;

public sealed class GeminiUploadTests
{
    private const string Session = "/upload/v1beta/files?upload_id=AB-c_9&upload_protocol=resumable";

    [Fact]
    public async Task GooglesClientAtTheDocumentedBaseUrl_UploadsInChunksAndDownloads()
    {
        await using var google = await FakeServer.StartAsync(AnswerAsync);
        await using var gateway = await StartWithDefaultRoutesAsync(google);
        using var client = new Client(
            apiKey: "key",
            httpOptions: new() { BaseUrl = $"{gateway.Host.Address}/gemini" },
            clientOptions: new() { HttpClientFactory = () => Loopback.CreateClient(gateway.Address) });
        var bytes = new byte[9 * 1024 * 1024];
        new Random(1).NextBytes(bytes);

        var file = await client.Files.UploadAsync(bytes, "film.mp4", new() { MimeType = "video/mp4" });
        using var download = new StreamReader(await client.Files.DownloadAsync(file.Name!));

        Assert.Equal("the film", await download.ReadToEndAsync());
        Assert.Equal(
            ["/upload/v1beta/files", Session, Session, "/v1beta/files/film:download?alt=media"],
            google.Requests.Select(request => request.Target));
        Assert.True(google.Requests.Where(request => request.Target == Session).SelectMany(chunk => chunk.Body).SequenceEqual(bytes));
        Assert.All(google.Requests, request => Assert.Equal("generativelanguage.googleapis.com", request.Headers["Host"]));
    }

    [Theory]
    [InlineData("/upload/v1beta/fileSearchStores/a%2Fb:uploadToFileSearchStore?upload_id=%41")]
    [InlineData("/upload/v1/files?upload_id=1")]
    public async Task OtherUploads_ReachGeminiAsSpelled(string target)
    {
        await using var google = await FakeServer.StartAsync();
        await using var gateway = await StartWithDefaultRoutesAsync(google);
        var asWritten = new UriCreationOptions { DangerousDisablePathAndQueryCanonicalization = true };

        (await gateway.Client.PostAsync(new Uri(gateway.Host.Address + target, asWritten), new StringContent("bytes"))).Dispose();

        Assert.Equal(target, google.Requests.Single().Target);
    }

    [Fact]
    public async Task Upload_HasTheSettingsOfGeminisRoute_AndOtherPathsStayUnrouted()
    {
        await using var google = await FakeServer.StartAsync();
        await using var gateway = await StartWithDefaultRoutesAsync(google, ("Vista:Routes:gemini:Limits:MaxRequestBytes", "2048"));

        await gateway.Client.PostAsync(Session, new ByteArrayContent(new byte[4096]))
            .AssertErrorAsync(HttpStatusCode.RequestEntityTooLarge, "2048");
        await gateway.Client.GetAsync("/upload/videos").AssertErrorAsync(HttpStatusCode.NotFound, "no route");
    }

    private static Task AnswerAsync(HttpContext context)
    {
        var command = context.Request.Headers["X-Goog-Upload-Command"].ToString();

        // Gemini names its own host here. The client must not try it, so this one is a closed port.
        context.Response.Headers["X-Goog-Upload-URL"] = $"https://127.0.0.1:1{Session}";
        context.Response.Headers["X-Goog-Upload-Status"] = command == "upload, finalize" ? "final" : "active";
        return context.Response.WriteAsync(command == "" ? "the film" : """{"file":{"name":"files/film"}}""");
    }

    private static Task<TestGateway> StartWithDefaultRoutesAsync(FakeServer google, params (string Key, string Value)[] settings) =>
        TestGateway.StartAsync(
            new GatewayArguments { ConfigureServices = services => services.AddSingleton<IForwarderHttpClientFactory>(new Detour(google)) },
            settings);

    /// <summary>Delivers every call to the fake, with the host that it was meant for in its header.</summary>
    private sealed class Detour(FakeServer server)
        : DelegatingHandler(new SocketsHttpHandler { UseProxy = false }), IForwarderHttpClientFactory
    {
        public HttpMessageInvoker CreateClient(ForwarderHttpClientContext context) => new(this, disposeHandler: false);

        protected override Task<HttpResponseMessage> SendAsync(HttpRequestMessage request, CancellationToken cancellationToken)
        {
            var asWritten = new UriCreationOptions { DangerousDisablePathAndQueryCanonicalization = true };
            request.Headers.Host = request.RequestUri!.Host;
            request.RequestUri = new Uri(server.Address + request.RequestUri.PathAndQuery, asWritten);
            return base.SendAsync(request, cancellationToken);
        }
    }
}
