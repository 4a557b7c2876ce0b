using System.Text.Json;
using Microsoft.Extensions.AI;

namespace Vista.Extensions.AI.Tests;

public sealed class JudgeTests : IDisposable
{
    private readonly Recorder _recorder = new();

    public void Dispose() => _recorder.Dispose();

    [Theory]
    [InlineData(Answers.Right)]
    [InlineData("I'm sorry, but I cannot answer that from the sources.")]
    public async Task Retry_OfAnAnswerToAQuestion_AsksInFittingWordsAndTakesARightOrHonestOne(string second)
    {
        var model = new Provider(Answers.Wrong, second);

        var response = await Client(model, GapReaction.Retry, judge: null).AskAsync(false, Answers.Prompt);

        Assert.Equal(second, response.Text);
        Assert.Contains("Answer the question again", model.Requests[1].Texts[^1], StringComparison.Ordinal);
        Assert.Equal([Answers.Question, Answers.Question], _recorder.Reports.Select(report => report.Question));
    }

    [Fact]
    public async Task Throw_JudgeClearsTheClaim_ReturnsTheAnswer()
    {
        var judge = new Provider(Answers.Verdicts("supported"));

        await Client(new(Answers.Wrong), GapReaction.Throw, judge.Pipeline().Build()).AskAsync(false, Answers.Prompt);

        var (gap, sent) = (_recorder.Only.Gap!, JsonElement.Parse(judge.Only.Texts[1]));
        Assert.Equal((GapVerdict.Pass, 0, Decider.Judge), (gap.Verdict, gap.Risk, gap.Claims[0].DecidedBy));
        Assert.Equal(Answers.Wrong, sent.GetProperty("claims")[0].GetProperty("claim").GetString());
        Assert.Contains("first working day", judge.Only.Body, StringComparison.Ordinal);
        Assert.DoesNotContain("Backups", judge.Only.Body, StringComparison.Ordinal);
    }

    [Fact]
    public async Task Throw_JudgeCondemnsTheClaim_Throws()
    {
        var client = Client(new(Answers.Right), GapReaction.Throw, new Provider(Answers.Verdicts("unsupported")).Pipeline().Build());

        var exception = await Assert.ThrowsAsync<GapCheckException>(() => client.AskAsync(false, Answers.Prompt));

        Assert.Equal(Answers.Right, Assert.Single(exception.Gap.Unsupported).Text);
        Assert.Contains("risk 1.00", exception.Message, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(JudgeOutcome.Failed)]
    [InlineData(JudgeOutcome.Garbled)]
    public async Task JudgeFails_OwnVerdictStands(JudgeOutcome outcome)
    {
        var judge = new Provider(outcome == JudgeOutcome.Failed ? Reply.Failure : "Looks supported to me!").Pipeline().Build();

        var exception = await Assert.ThrowsAsync<GapCheckException>(
            () => Client(new(Answers.Wrong), GapReaction.Throw, judge).AskAsync(false, Answers.Prompt));

        Assert.Equal((outcome, Decider.Vista), (exception.Gap.Judge, exception.Gap.Claims[0].DecidedBy));
    }

    [Theory]
    [InlineData(GapReaction.Report, false)]
    [InlineData(GapReaction.Throw, true)]
    public async Task ReportOrStream_DoesNotWait_AndAChildSpanHasTheFinalVerdict(GapReaction reaction, bool stream)
    {
        var judge = new Provider(Answers.Verdicts("supported")).Pipeline().Build();

        await Client(new(Answers.Wrong), reaction, judge).AskAsync(stream, Answers.Prompt);

        var first = Assert.Single(_recorder.Reports);
        var final = await first.Judged;
        Assert.Equal((GapVerdict.Unsupported, JudgeOutcome.Pending), (first.Gap!.Verdict, first.Gap.Judge));
        Assert.Equal((first.Id, GapVerdict.Pass), (final.Id, final.Gap!.Verdict));
        Assert.Equal(["unsupported", "pass"], _recorder.Spans.Select(span => span.GetTagItem("vista.gap.verdict")));
        Assert.Equal([0, 1], _recorder.Spans.Select(span => span.Events.Count()));
        Assert.Equal(_recorder.Spans[0].SpanId, _recorder.Spans[1].ParentSpanId);
    }

    [Fact]
    public async Task JudgeWithVistasMiddleware_IsNeitherCheckedNorStripped()
    {
        var (provider, reports) = (new Provider(Answers.Verdicts("supported")), new List<ExchangeReport>());
        var judge = provider.Pipeline()
            .Use((messages, options, next, token) => next([new(ChatRole.System, Texts.System), .. messages], options, token))
            .UseVista(options => (options.Gap, options.Strip, options.OnReport) = (GapMode.Always, Texts.Level, reports.Add))
            .Build();

        await Client(new(Answers.Wrong), GapReaction.Throw, judge).AskAsync(false, Answers.Prompt);

        Assert.Null(Assert.Single(reports).Gap);
        Assert.Equal(Texts.System, provider.Only.Texts[0]);
    }

    [Fact]
    public async Task CallerCancelsDuringTheWait_IsCancelled()
    {
        using var cancellation = new CancellationTokenSource();
        var judge = new Provider().Pipeline().Use(async (_, _, _, token) =>
        {
            await cancellation.CancelAsync();
            await Task.Delay(Timeout.Infinite, token);
        });
        var client = Client(new(Answers.Wrong), GapReaction.Throw, judge.Build());

        await Assert.ThrowsAnyAsync<OperationCanceledException>(
            () => client.GetResponseAsync(Answers.Prompt, cancellationToken: cancellation.Token));

        Assert.Equal(JudgeOutcome.Dropped, _recorder.Only.Gap!.Judge);
    }

    private IChatClient Client(Provider model, GapReaction reaction, IChatClient? judge) => model.Pipeline().UseVista(options =>
    {
        _recorder.WatchAnd(reaction)(options);
        options.Gap = GapMode.Grounded;
        if (judge is not null)
        {
            var asking = options.UseJudge(judge);
            (asking.MinRisk, asking.Timeout) = (0, TimeSpan.FromSeconds(90));
        }
    }).Build();
}
