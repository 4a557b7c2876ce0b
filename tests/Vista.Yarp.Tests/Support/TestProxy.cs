using System.Threading.Channels;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;

namespace Vista.Yarp.Tests.Support;

/// <summary>A YARP host with the plugin on a real socket, in front of a <see cref="FakeProvider"/> by default.</summary>
internal sealed class TestProxy : IExchangeObserver, IAsyncDisposable
{
    public const string Route = "ReverseProxy:Routes:llm";
    public const string Cluster = "ReverseProxy:Clusters:provider";
    public const string Destination = $"{Cluster}:Destinations:one:Address";

    private readonly Channel<ExchangeReport> _reports = Channel.CreateUnbounded<ExchangeReport>();
    private readonly WebApplication _app;

    private TestProxy(FakeProvider provider, string[] settings, Action<IReverseProxyBuilder>? configure)
    {
        Provider = provider;
        var builder = WebApplication.CreateEmptyBuilder(new());
        builder.Configuration.AddCommandLine(
            [$"{Route}:ClusterId=provider", $"{Route}:Match:Path={{**rest}}", $"{Destination}={provider.Address}", .. settings]);
        builder.Configuration.AddInMemoryCollection();
        builder.WebHost.UseKestrelCore().UseUrls("http://127.0.0.1:0");
        builder.Logging.AddFakeLogging().SetMinimumLevel(LogLevel.Trace).AddFilter("Microsoft.AspNetCore", LogLevel.Warning);
        builder.Services.AddSingleton<IExchangeObserver>(this);
        var proxy = builder.Services.AddReverseProxy().LoadFromConfig(builder.Configuration.GetSection("ReverseProxy")).AddVista();
        configure?.Invoke(proxy);
        _app = builder.Build();
    }

    public FakeProvider Provider { get; }

    public HttpClient Client { get; } = new(new SocketsHttpHandler { UseProxy = false, MaxResponseDrainSize = 0 }) { Timeout = Limit };

    public string Address => _app.Urls.Single();

    public IServiceProvider Services => _app.Services;

    public string Logs => string.Join('\n', Services.GetFakeLogCollector().GetSnapshot().Select(log => $"{log.Message} {log.Exception}"));

    /// <summary>Starts a proxy with settings of the form <c>key=value</c>.</summary>
    public static Task<TestProxy> StartAsync(params string[] settings) => StartAsync(null, settings);

    public static async Task<TestProxy> StartAsync(Action<IReverseProxyBuilder>? configure, params string[] settings)
    {
        var proxy = new TestProxy(await FakeProvider.StartAsync(), settings, configure);
        try
        {
            proxy._app.MapReverseProxy(pipeline => pipeline.UseVista().UseLoadBalancing());
            await proxy._app.StartAsync(Cancel);
            return proxy;
        }
        catch
        {
            await proxy.DisposeAsync();
            throw;
        }
    }

    public HttpRequestMessage Post(string target, HttpContent content, params string[] headers)
    {
        var address = new Uri(Address + target, new UriCreationOptions { DangerousDisablePathAndQueryCanonicalization = true });
        var request = new HttpRequestMessage(HttpMethod.Post, address) { Content = content };
        foreach (var header in headers.Select(header => header.Split(": ", 2)))
        {
            Assert.True(request.Headers.TryAddWithoutValidation(header[0], header[1])
                || content.Headers.TryAddWithoutValidation(header[0], header[1]));
        }

        return request;
    }

    public Task<HttpResponseMessage> PostAsync(string target, byte[] body, params string[] headers) =>
        Client.SendAsync(Post(target, new ByteArrayContent(body), headers), Cancel);

    public Task<HttpResponseMessage> PostAsync(string target, string body, params string[] headers) =>
        PostAsync(target, Encoding.UTF8.GetBytes(body), headers);

    public Task<HttpResponseMessage> ChatAsync(string text = Samples.Question, params string[] headers) =>
        PostAsync(Samples.ChatPath, Samples.Chat(text), headers);

    /// <summary>Asks for a stream, and returns as soon as the headers are in.</summary>
    public Task<HttpResponseMessage> StreamAsync(string text = Samples.Question, params string[] headers) => Client.SendAsync(
        Post(Samples.ChatPath, new StringContent(Samples.Chat(text, stream: true)), headers),
        HttpCompletionOption.ResponseHeadersRead,
        Cancel);

    public Task<ExchangeReport> NextReportAsync() => Soon(_reports.Reader.ReadAsync(Cancel).AsTask());

    /// <summary>Changes a setting as an edit of the configuration file would.</summary>
    public void Reload(string key, string value)
    {
        var configuration = (IConfigurationRoot)_app.Configuration;
        configuration[key] = value;
        configuration.Reload();
    }

    public void OnCompleted(ExchangeReport report) => _reports.Writer.TryWrite(report);

    public async ValueTask DisposeAsync()
    {
        Client.Dispose();
        await _app.DisposeAsync();
        await Provider.DisposeAsync();
    }
}
