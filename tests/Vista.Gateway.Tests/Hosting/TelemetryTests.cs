using System.Net;
using System.Net.Sockets;
using System.Text;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection;
using OpenTelemetry.Trace;
using Vista.Gateway.Hosting;

namespace Vista.Gateway.Tests.Hosting;

public sealed class TelemetryTests
{
    private const string Secret = "opensesame";

    [Fact]
    public async Task MostVerboseLogsAndEveryExport_HoldNoCredential()
    {
        await using var collector = await FakeServer.StartAsync();
        await using var provider = await FakeServer.StartAsync(context =>
        {
            if (context.Request.Query.ContainsKey("fail"))
            {
                context.Abort();
            }

            return context.Response.WriteAsync("{}");
        });
        using var serve = ChildProcess.Serve(
            ["--upstream", provider.Address.Replace("//", $"//me:{Secret}@", StringComparison.Ordinal)],
            null,
            ("Logging__LogLevel__Default", "Trace"),
            ("Logging__Console__LogLevel__Default", "Trace"),
            ("Logging__Console__LogLevel__Microsoft.AspNetCore.Hosting.Diagnostics", "Trace"),
            ("Vista__AdminToken", Secret),
            ("OTEL_DOTNET_EXPERIMENTAL_ASPNETCORE_DISABLE_URL_QUERY_REDACTION", "true"),
            ("DOTNET_SYSTEM_NET_HTTP_DISABLEURIREDACTION", "true"),
            ("OTEL_EXPORTER_OTLP_PROTOCOL", "http/protobuf"),
            ("OTEL_EXPORTER_OTLP_ENDPOINT", collector.Address),
            ("OTEL_EXPORTER_OTLP_METRICS_ENDPOINT", collector.Address + "/own-path"),
            ("OTEL_SERVICE_NAME", "named-by-variable"));
        using var client = await serve.ConnectAsync();
        client.DefaultRequestHeaders.Authorization = new("Bearer", Secret);
        client.DefaultRequestHeaders.Add("x-api-key", Secret);

        using var answered = await client.PostAsync($"/v1/chat/completions?key={Secret}&{Secret}", Http.Chat("Describe the aardvark."));
        using var failed = await client.PostAsync($"/v1/chat/completions?key={Secret}&fail", Http.Chat("Describe the aardvark."));
        using var unread = await client.GetAsync($"/v1/models?key={Secret}&fail");
        await SendMalformedHeaderAsync(client.BaseAddress!);
        var pages = await failed.Content.ReadAsStringAsync() + await client.GetStringAsync($"/vista/api/exchanges?key={Secret}")
            + await client.GetStringAsync("/vista/metrics");
        serve.Signal("TERM");
        await serve.ExitAsync();

        var exported = string.Concat(collector.Requests.Select(request => Encoding.Latin1.GetString(request.Body)));
        Assert.Equal(HttpStatusCode.BadGateway, failed.StatusCode);
        Assert.Equal(["/own-path", "/v1/logs", "/v1/traces"], collector.Requests.Select(request => request.Target).Distinct().Order());
        Assert.All(["named-by-variable", "chat demo", "vista.relevance.positions", "url.full"], part => Assert.Matches(part, exported));
        Assert.Contains("info:", serve.Output, StringComparison.Ordinal);
        Assert.DoesNotContain(Secret, serve.Output + exported + pages, StringComparison.Ordinal);
        Assert.DoesNotContain("aardvark", serve.Output + exported, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("OTEL_SERVICE_NAME", "vista")]
    [InlineData("OTEL_SDK_DISABLED", "true")]
    public async Task NothingExports_NoTracerIsRegistered(string variable, string value)
    {
        await using var gateway = await TestGateway.StartAsync((variable, value));

        await gateway.ChatAsync("Hello.");

        Assert.Null(gateway.Host.Services.GetService<TracerProvider>());
    }

    [Fact]
    public void ExporterNone_SwitchesOffOneSignal()
    {
        var settings = new ConfigurationManager();
        (settings["OTEL_EXPORTER_OTLP_ENDPOINT"], settings["OTEL_TRACES_EXPORTER"]) = ("http://127.0.0.1:1", "none");

        Assert.Null(OtlpSignal.Find(settings, "TRACES"));
        Assert.NotNull(OtlpSignal.Find(settings, "METRICS"));
    }

    [Fact]
    public async Task ManyModels_BecomeAtMost200LabelsAndOther()
    {
        await using var gateway = await TestGateway.StartAsync();

        await Parallel.ForAsync(0, 230, async (i, token) =>
            (await gateway.Client.PostAsync($"/path{i}/chat/completions", Http.Chat("Hello.", $"many-{i}"), token)).Dispose());

        var metrics = await gateway.Client.GetStringAsync("/vista/metrics");
        Assert.Equal(200, Enumerable.Range(0, 230).Count(i => metrics.Contains($"\"many-{i}\"", StringComparison.Ordinal)));
        Assert.Contains("gen_ai_request_model=\"other\"", metrics, StringComparison.Ordinal);
        Assert.DoesNotContain("path1", metrics, StringComparison.Ordinal);
    }

    private static async Task SendMalformedHeaderAsync(Uri address)
    {
        using var socket = new TcpClient(address.Host, address.Port);
        using var reader = new StreamReader(socket.GetStream());
        await socket.GetStream().WriteAsync(Encoding.ASCII.GetBytes($"GET / HTTP/1.1\r\nHost: vista\r\nAuthorization {Secret}\r\n\r\n"));
        Assert.Equal("HTTP/1.1 400 Bad Request", await reader.ReadLineAsync());
    }
}
