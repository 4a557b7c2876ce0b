using System.Diagnostics.Metrics;
using System.Net.Http.Json;
using System.Text.Json;
using Microsoft.Extensions.DependencyInjection;
using OpenTelemetry.Metrics;
using Vista.Gateway.Demo;
using Vista.Gateway.Hosting;
using Vista.Gateway.Store;

namespace Vista.Gateway.Tests;

/// <summary>A gateway in this process, on a free port. By default it has the demo's stand-in behind it, and no traffic yet.</summary>
internal sealed class TestGateway : IAsyncDisposable
{
    public const string Token = "token-of-the-tests";

    private TestGateway(GatewayHost host)
    {
        Host = host;
        Address = new Uri(host.Address);
        Client = Loopback.CreateClient(Address);
        Admin = Loopback.CreateClient(Address);
        Admin.DefaultRequestHeaders.Authorization = new("Bearer", Token);
    }

    public GatewayHost Host { get; }

    public Uri Address { get; }

    /// <summary>Gets a client that has no admin token.</summary>
    public HttpClient Client { get; }

    public HttpClient Admin { get; }

    public IExchangeStore Store => Host.Services.GetRequiredService<IExchangeStore>();

    public string InspectorLink => $"{Host.Address}/vista/#token={Token}";

    public static Task<TestGateway> StartAsync(params (string Key, string Value)[] settings) =>
        StartAsync(new GatewayArguments { IsDemo = true }, settings);

    public static async Task<TestGateway> StartAsync(GatewayArguments arguments, params (string Key, string Value)[] settings)
    {
        var all = new Dictionary<string, string?> { ["Urls"] = "http://127.0.0.1:0", ["Vista:AdminToken"] = Token };
        Array.ForEach(settings, setting => all[setting.Key] = setting.Value);
        return new TestGateway(await GatewayHost.StartAsync(arguments with
        {
            Settings = all,
            ReadsEnvironment = false,
            ConfigureServices = arguments.ConfigureServices + KeepToOwnMetrics,
        }));
    }

    /// <summary>Makes one chat call that must succeed, and gives the id of its exchange once that is stored.</summary>
    public Task<string> ChatAsync(string prompt, string model = StandInAnswer.Fair, bool stream = false, string? strip = null) =>
        SendAsync(new DemoSample("", prompt) { Model = model, IsStreamed = stream, Strip = strip });

    /// <summary>Sends the demo's samples, and gives their ids in order.</summary>
    public async Task<List<string>> SendSamplesAsync()
    {
        var ids = new List<string>();
        foreach (var sample in DemoSamples.All)
        {
            ids.Add(await SendAsync(sample));
        }

        return ids;
    }

    public Task<JsonElement> GetExchangeAsync(string id) => Admin.GetFromJsonAsync<JsonElement>($"/vista/api/exchanges/{id}");

    public async Task<JsonElement[]> ListAsync(string query = "") =>
        [.. (await Admin.GetFromJsonAsync<JsonElement>($"/vista/api/exchanges{query}")).GetProperty("exchanges").EnumerateArray()];

    public async ValueTask DisposeAsync()
    {
        Client.Dispose();
        Admin.Dispose();
        using var patience = new CancellationTokenSource(TimeSpan.FromSeconds(2));
        await Host.StopAsync(patience.Token);
        await Host.DisposeAsync();
    }

    // OpenTelemetry picks meters by name, and so would report every gateway in this process.
    private static void KeepToOwnMetrics(IServiceCollection services) => services.ConfigureOpenTelemetryMeterProvider((provider, metrics) =>
    {
        var own = provider.GetRequiredService<IMeterFactory>();
        metrics.AddView(instrument => instrument.Meter.Scope == own ? null : MetricStreamConfiguration.Drop);
    });

    public async Task<string> SendAsync(DemoSample sample)
    {
        using var response = await sample.SendAsync(Client, TestContext.Current.CancellationToken);
        var id = response.EnsureSuccessStatusCode().Headers.GetValues("x-vista-id").Single();
        (await Client.GetAsync($"/vista/api/exchanges/{id}")).Dispose();
        return id;
    }
}
