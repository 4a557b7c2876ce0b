using System.Net.Http.Json;
using System.Text.Json;
using System.Text.RegularExpressions;
using Microsoft.Extensions.DependencyInjection;
using Vista.Exchanges;
using Vista.Gateway.Hosting;
using Vista.Gateway.Tests.Judging;
using Vista.Gateway.Tests.Store;

namespace Vista.Gateway.Tests.Dashboards;

public sealed class PrometheusTests
{
    [Theory]
    [InlineData("test", "rules", "alerts.test.yml")]
    [InlineData("check", "config", "prometheus.yml")]
    public async Task Promtool_AcceptsTheRulesAndTheConfiguration(params string[] arguments)
    {
        using var promtool = new ChildProcess(OutsideProgram.Require("promtool"), arguments, Repository.PathOf("dashboards/prometheus"));

        Assert.True(await promtool.ExitAsync() == 0, promtool.Output);
    }

    [Fact]
    public async Task ScrapedGateway_GivesDataForEveryQueryOfTheDashboardAndEveryMetricOfTheAlerts()
    {
        var program = OutsideProgram.Require("prometheus");
        using var folder = new ScratchFolder();
        using var redis = new RedisServer();
        await redis.StartAsync();
        await using var gateway = await TestGateway.StartAsync(
            new GatewayArguments { IsDemo = true, ConfigureServices = services => services.AddSingleton<IExchangeObserver, Faulty>() },
            [
                ("Vista:Store:Redis", redis.Url), ("Logging:LogLevel:Default", "Error"),
                .. Judged.By(new Provider(Answers.Verdicts("supported"))), ("Vista:Judge:MaxClaims", "1"),
            ]);
        await File.WriteAllTextAsync(folder["prometheus.yml"], $$"""
            global: { scrape_interval: 1s }
            scrape_configs:
              - { job_name: vista, metrics_path: /vista/metrics, static_configs: [{ targets: ["{{gateway.Address.Authority}}"] }] }
            """);
        var address = $"127.0.0.1:{Loopback.FreePort()}";
        var listen = $"--web.listen-address={address}";
        using var prometheus = new ChildProcess(program, ["--storage.tsdb.path=data", "--config.file=prometheus.yml", listen], folder.Root);
        using var client = Loopback.CreateClient(new Uri($"http://{address}"));
        await Loopback.UntilAsync("the first scrape", () => HasDataAsync(client, "up == 1"));

        var empty = await ReadQueriesAsync();
        Assert.True(empty.Count > 25);
        for (var round = 0; round < 60 && empty.Count > 0; round++)
        {
            await SendEveryKindOfCallAsync(gateway);
            await Task.Delay(TimeSpan.FromSeconds(1));
            empty = await empty.ToAsyncEnumerable().Where(async (query, _) => !await HasDataAsync(client, query)).ToListAsync();
        }

        Assert.True(empty.Count == 0, string.Join('\n', empty));
    }

    private static async Task<List<string>> ReadQueriesAsync()
    {
        var dashboard = JsonElement.Parse(await File.ReadAllTextAsync(Repository.PathOf("dashboards/grafana/vista.json")));
        var alerts = await File.ReadAllTextAsync(Repository.PathOf("dashboards/prometheus/alerts.yml"));
        var panels = dashboard.Items("panels").SelectMany(panel => panel.Items("targets")).Select(target => target.Text("expr")!);
        var variables = dashboard.GetProperty("templating").Items("list").Where(variable => variable.Text("type") == "query")
            .Select(variable => Regex.Replace(variable.Text("query")!, @"label_values\((\w+), (\w+)\)", "$1{$2!=\"\"}"));
        return
        [
            .. panels.Select(query => Regex.Replace(Regex.Replace(query, @"\$(model|route)", ".+"), @"\$__\w+", "5m")),
            .. variables,
            .. Regex.Matches(alerts, @"\w+_(total|count|bucket)\b").Select(metric => metric.Value).Distinct(),
        ];
    }

    private static async Task SendEveryKindOfCallAsync(TestGateway gateway)
    {
        await gateway.SendSamplesAsync();
        await gateway.AskAsync();
        await gateway.ChatAsync("These have no vectors: 𓀀𓀁𓀂 𒀀𒀁");
        (await gateway.Client.PostAsync("/v1/chat/completions", Http.Json("{"))).Dispose();
    }

    private static async Task<bool> HasDataAsync(HttpClient prometheus, string query)
    {
        var answer = await prometheus.GetFromJsonAsync<JsonElement>($"/api/v1/query?query={Uri.EscapeDataString(query)}");
        return answer.GetProperty("data").Items("result").Any(series => series.Items("value")[1].GetString() != "NaN");
    }

    private sealed class Faulty : IExchangeObserver
    {
        public void OnCompleted(ExchangeReport report) => throw new InvalidOperationException();
    }
}
