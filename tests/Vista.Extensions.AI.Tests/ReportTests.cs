using System.Diagnostics.Metrics;
using Microsoft.Extensions.AI;
using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Diagnostics.Metrics.Testing;
using Vista.Exchanges;

namespace Vista.Extensions.AI.Tests;

public sealed class ReportTests
{
    [Theory, InlineData(false), InlineData(true)]
    public async Task Summary_IsCheckedAndDescribed(bool stream)
    {
        using var recorder = new Recorder();
        var provider = new Provider(Texts.CarelessSummary);

        var response = await provider.Pipeline().UseVista(recorder.Watch).Build().AskAsync(stream, Texts.SummaryRequest);

        var (report, answer) = (recorder.Only, recorder.Only.Answer!);
        Assert.Equal(Texts.CarelessSummary, response.Text);
        Assert.Same(stream ? null : report, response.GetVistaReport());
        Assert.Equal(GapVerdict.Unsupported, report.Gap!.Verdict);
        Assert.Equal(("openai", Provider.Model, stream), (report.Request.Provider, report.Request.Model, report.Request.IsStreaming));
        Assert.Equal(
            (Reply.Model, Reply.InputTokens, Reply.OutputTokens), (answer.Model, (int?)answer.InputTokens, (int?)answer.OutputTokens));
        Assert.Equal(["stop"], answer.FinishReasons);
        Assert.Equal(stream, answer.TimeToFirstChunk is not null);
    }

    [Theory, InlineData(false), InlineData(true)]
    public async Task Refusal_IsNotChecked(bool stream)
    {
        using var recorder = new Recorder();
        var provider = new Provider(new Reply(null, Refusal: "I cannot."));

        await provider.Pipeline().UseVista(recorder.WatchAnd(GapReaction.Throw)).Build().AskAsync(stream, Texts.SummaryRequest);

        Assert.Equal(AnswerKind.Refusal, recorder.Only.Answer!.Kind);
    }

    [Fact]
    public async Task Services_ProvideSettingsAndMeters()
    {
        var provider = new Provider();
        using var services = Services("Vista:Strip", "aggressive");
        using var saved = new MetricCollector<long>(services.GetRequiredService<IMeterFactory>(), "Vista", "vista.strip.tokens_saved");

        var response = await provider.Pipeline().UseVista().UseVista().Build(services).AskAsync(false, Texts.Question);

        Assert.Equal([Texts.Stripped(Texts.Question)], provider.Only.Texts);
        Assert.Equal((long?)response.GetVistaReport()!.TokensSaved, Assert.Single(saved.GetMeasurementSnapshot()).Value);
    }

    [Theory]
    [InlineData("Vista:TopWords", "0", "TopWords")]
    [InlineData("Vista:Gaps:Reaction", "panic", "Reaction")]
    public void BadSetting_IsNamedWhenTheClientIsBuilt(string key, string value, string name)
    {
        using var services = Services(key, value);

        var exception = Assert.Throws<VistaException>(() => new Provider().Pipeline().UseVista().Build(services));

        Assert.Contains(name, exception.Message, StringComparison.Ordinal);
    }

    private static ServiceProvider Services(string key, string value) => new ServiceCollection()
        .AddMetrics()
        .AddSingleton<IConfiguration>(new ConfigurationBuilder().AddInMemoryCollection([new(key, value)]).Build())
        .BuildServiceProvider();
}
