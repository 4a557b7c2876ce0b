using System.Text.Json;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.Extensions.AI;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;
using Microsoft.SemanticKernel;
using Vista.Exchanges;
using Yarp.ReverseProxy.Configuration;

namespace Vista.SemanticKernel.Tests;

public sealed class SameReportTests
{
    private static readonly ChatMessage[] Conversation =
    [
        new(ChatRole.System, Texts.System),
        new(ChatRole.User, Texts.Question),
        new(ChatRole.Assistant, "It is the pigments."),
        new(ChatRole.User, Texts.SummaryRequest + " R&D said \"it's <fine>\" at the café."),
    ];

    [Theory, InlineData(false), InlineData(true)]
    public async Task OneConversation_GivesOneReportThroughProxyFilterAndMiddleware(bool stream)
    {
        using var recorder = new Recorder();
        var provider = new Provider(Texts.CarelessSummary);
        var observer = new Observer();
        await using var proxy = await StartProxyAsync(provider.Endpoint, observer);
        var template = string.Concat(
            Conversation.Select((message, index) => $"<message role='{message.Role}'>{{{{$m{index}}}}}</message>"));
        var arguments = new KernelArguments(
            Conversation.Index().ToDictionary(message => $"m{message.Index}", object? (message) => message.Item.Text));

        await provider.Pipeline(new(new(proxy.Urls.Single()), provider.Endpoint.AbsolutePath)).Build().AskAsync(stream, Conversation);
        await provider.Kernel().AddVista(recorder.WatchAndStrip).Build().AskAsync(stream, template, arguments);
        await provider.Pipeline().UseVista(recorder.WatchAndStrip).Build().AskAsync(stream, Conversation);

        var proxied = await observer.Report.Task.WaitAsync(TimeSpan.FromSeconds(60), Clients.Token);
        Assert.True(proxied is { TokensSaved: > 0, Gap.Verdict: GapVerdict.Unsupported });
        Assert.Equal([Findings(proxied), Findings(proxied)], recorder.Reports.Select(Findings));
        Assert.All(provider.Requests, request => Assert.Equal(provider.Requests[0].Texts, request.Texts));
    }

    /// <summary>Everything in a report but its id, its times and the way that the call took.</summary>
    private static string Findings(ExchangeReport report) => JsonSerializer.Serialize(new
    {
        Request = report.Request with { Route = null, ScoreLater = false },
        Answer = report.Answer! with { TimeToFirstChunk = null, Server = null },
        report.Messages,
        report.TopWords,
        report.Warnings,
        report.Strip,
        report.TokensSaved,
        report.Source,
        report.Gap,
        report.Skipped,
    });

    private static async Task<WebApplication> StartProxyAsync(Uri upstream, IExchangeObserver observer)
    {
        var builder = WebApplication.CreateSlimBuilder();
        builder.Logging.ClearProviders();
        builder.WebHost.UseUrls("http://127.0.0.1:0");
        var destinations = new Dictionary<string, DestinationConfig> { ["only"] = new() { Address = $"http://{upstream.Authority}" } };
        builder.Services.AddSingleton(observer).AddReverseProxy().AddVista(Texts.Strip).LoadFromMemory(
            [new() { RouteId = "llm", ClusterId = "llm", Match = new() { Path = "{**rest}" } }],
            [new() { ClusterId = "llm", Destinations = destinations }]);

        var app = builder.Build();
        app.MapReverseProxy(pipeline => pipeline.UseVista());
        await app.StartAsync(Clients.Token);
        return app;
    }

    private sealed class Observer : IExchangeObserver
    {
        public TaskCompletionSource<ExchangeReport> Report { get; } = new(TaskCreationOptions.RunContinuationsAsynchronously);

        public void OnCompleted(ExchangeReport report) => Report.SetResult(report);
    }
}
