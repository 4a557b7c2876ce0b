using System.Collections.Concurrent;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http.Features;
using Microsoft.AspNetCore.Server.Kestrel.Core;

namespace Vista.Yarp.Tests.Support;

/// <summary>A provider on a real socket that records what it gets, and answers as a test tells it to.</summary>
internal sealed class FakeProvider(WebApplication app) : IAsyncDisposable
{
    public string Address => app.Urls.Single();

    public ConcurrentQueue<Received> Requests { get; } = new();

    public Received Request => Assert.Single(Requests);

    /// <summary>Gets or sets what runs instead of reading and recording the request.</summary>
    public RequestDelegate? Intercept { get; set; }

    public RequestDelegate Answer { get; set; } = context => context.Response.WriteAsync(Samples.OpenAIChat.Plain);

    public static async Task<FakeProvider> StartAsync(HttpProtocols protocols = HttpProtocols.Http1)
    {
        var builder = WebApplication.CreateEmptyBuilder(new());
        builder.WebHost.UseKestrelCore().UseUrls("http://127.0.0.1:0").ConfigureKestrel(server =>
        {
            server.Limits.MaxRequestBodySize = null;
            server.ConfigureEndpointDefaults(endpoint => endpoint.Protocols = protocols);
        });
        var app = builder.Build();
        var provider = new FakeProvider(app);
        app.UseWebSockets().Run(context => (provider.Intercept ?? provider.RecordAsync)(context));
        await app.StartAsync(Cancel);
        return provider;
    }

    public void AnswerWith(string body) => AnswerWith(Encoding.UTF8.GetBytes(body));

    public void AnswerWith(byte[] body, string? encoding = null, bool isChunked = false) => Answer = context =>
    {
        context.Response.Headers.ContentEncoding = encoding;
        context.Response.ContentLength = isChunked ? null : body.Length;
        return context.Response.Body.WriteAsync(body).AsTask();
    };

    public ValueTask DisposeAsync() => app.DisposeAsync();

    private async Task RecordAsync(HttpContext context)
    {
        using var body = new MemoryStream();
        await context.Request.Body.CopyToAsync(body);
        var headers = context.Request.Headers
            .ToDictionary(pair => pair.Key, pair => pair.Value.ToString(), StringComparer.OrdinalIgnoreCase);
        var received = new Received(context.Features.GetRequiredFeature<IHttpRequestFeature>().RawTarget, headers, body.ToArray());
        Requests.Enqueue(received);
        context.Features.Set(received);
        await Answer(context);
    }

    public sealed record Received(string Target, Dictionary<string, string> Headers, byte[] Body)
    {
        public string Text => Encoding.UTF8.GetString(Body);
    }
}
