using System.Diagnostics;
using System.Text.Json;
using Vista.Core.Tests.Exchanges;
using Vista.Exchanges;
using static Vista.Core.Tests.Exchanges.PipelineHarness;

namespace Vista.Core.Tests.Telemetry;

public sealed class TelemetryTests : IDisposable
{
    private readonly PipelineHarness _harness = new();

    public void Dispose() => _harness.Dispose();

    [Fact]
    public void Call_GivesAGenAiSpanWithTheRelevanceMap()
    {
        var exchange = _harness.Run(Asking(Article), new()
        {
            Model = "small-2",
            FinishReasons = ["stop"],
            InputTokens = 60,
            Server = new("https://user:walrus@llm.example:8443/v1?key=walrus"),
        });

        var span = exchange.Activity!;
        Assert.Equal(("chat small", ActivityKind.Client, true), (span.DisplayName, span.Kind, span.IsStopped));
        Assert.Equal("openai", span.GetTagItem("gen_ai.provider.name"));
        Assert.Equal("small-2", span.GetTagItem("gen_ai.response.model"));
        Assert.Equal(new[] { "stop" }, span.GetTagItem("gen_ai.response.finish_reasons"));
        Assert.Equal(60L, span.GetTagItem("gen_ai.usage.input_tokens"));
        Assert.Equal("llm.example", span.GetTagItem("server.address"));
        Assert.Equal(exchange.Report.TopWords.Select(word => word.Index), (int[])span.GetTagItem("vista.relevance.positions")!);
        Assert.Equal(exchange.Report.TopWords.Select(word => word.Relevance), (double[])span.GetTagItem("vista.relevance.values")!);
        Assert.DoesNotContain("walrus", Everything(span));
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void PromptWords_AppearOnlyWithCapture_AndSecretsNever(bool capture)
    {
        _harness.Options.CaptureContent = capture;
        var request = Asking($"{Article} Write to Walrus@Glacier.example, or to Walrus@Glacier.example.") with { Gap = GapMode.Always };

        var said = Everything(_harness.Run(request, new() { Text = "The company will cut jobs, says Narwhal@Volcano.example." }).Activity!);

        Assert.Equal(capture, said.Contains("Halden"));
        Assert.DoesNotMatch("Walrus|Glacier|Narwhal|Volcano", said);
    }

    [Fact]
    public void GapCheck_EmitsAnEvaluationEventAndMetrics()
    {
        using var checks = _harness.Collect<long>("vista.gap.checks");
        using var coverage = _harness.Collect<double>("vista.gap.coverage");

        var exchange = _harness.Run(Asking(Article) with { Gap = GapMode.Always }, new() { Text = Article });

        var result = Assert.Single(exchange.Activity!.Events);
        Assert.Equal("gen_ai.evaluation.result", result.Name);
        Assert.Contains(new("gen_ai.evaluation.score.label", "pass"), result.Tags);
        Assert.Single(_harness.Logs.GetSnapshot(), log => log.Id.Name == "gen_ai.evaluation.result");
        Assert.Equal("pass", checks.LastMeasurement!.Tags["vista.gap.verdict"]);
        Assert.Equal(exchange.Report.Gap!.Coverage, coverage.LastMeasurement!.Value);
    }

    [Fact]
    public void FailedCall_MarksTheSpanAndTheDuration()
    {
        using var duration = _harness.Collect<double>("gen_ai.client.operation.duration");
        var exchange = _harness.Begin(Asking("Hello"));
        _harness.Time.Advance(TimeSpan.FromSeconds(3));

        exchange.Complete(new() { Kind = AnswerKind.Error, ErrorType = "429" });

        Assert.Equal(ActivityStatusCode.Error, exchange.Activity!.Status);
        Assert.Equal((3, "429"), (duration.LastMeasurement!.Value, duration.LastMeasurement.Tags["error.type"]));
    }

    [Fact]
    public void ModelsThatCallersChoose_GiveBoundedLabels()
    {
        using var usage = _harness.Collect<long>("gen_ai.client.token.usage");

        foreach (var model in Enumerable.Range(0, 250).Select(i => $"model-{i}").Prepend("sk-glacierwalrus").Prepend("line\nbreak"))
        {
            _harness.Run(Asking("Hello") with { Model = model }, new() { InputTokens = 1 });
        }

        Assert.Equal(
            ["other", .. Enumerable.Range(0, 200).Select(i => $"model-{i}")],
            usage.GetMeasurementSnapshot().Select(tokens => tokens.Tags["gen_ai.request.model"]).Distinct());
    }

    [Theory]
    [InlineData("@cf/meta/llama-3.1-8b-instruct", true)]
    [InlineData("claude-3-5-haiku@latest", true)]
    [InlineData("gpt-4o-mini-2024-07-18", true)]
    [InlineData("ingrid@fjord.example", false)]
    [InlineData("4111 1111 1111 1111", false)]
    public void ModelName_IsReportedUnlessItIsASecret(string model, bool isReported) =>
        Assert.Equal($"chat {(isReported ? model : "other")}", _harness.Run(Asking("Hello") with { Model = model }).Activity!.DisplayName);

    private string Everything(Activity span) => JsonSerializer.Serialize(new object[]
    {
        span.TagObjects,
        span.Events.SelectMany(spanEvent => spanEvent.Tags),
        _harness.Logs.GetSnapshot().Select(log => new { log.Message, log.StructuredState }),
    });
}
