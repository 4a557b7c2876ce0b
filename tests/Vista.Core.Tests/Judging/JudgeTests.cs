using System.Text.Json;
using CsCheck;
using Vista.Core.Tests.Exchanges;
using Vista.Judging;
using Vista.Text;

namespace Vista.Core.Tests.Judging;

public sealed class JudgeTests : IDisposable
{
    private const string Article = PipelineHarness.Article;
    private const string Closes = "Halden Marine will close its shipyard in Bergen on 30 June.";
    private const string Jobs = "The closure will cut 240 jobs.";
    private const string Strike = "The union has called a strike for Sunday.";
    private const string Cleared = """{"verdicts":[{"id":1,"verdict":"supported"}]}""";

    private readonly PipelineHarness _harness = new();
    private readonly List<string> _sent = [];

    private JudgeOptions Judge => _harness.Options.Judge;

    public void Dispose() => _harness.Dispose();

    [Theory]
    [InlineData(Cleared, true)]
    [InlineData($"Here you are:\n```json\n{Cleared}\n```", true)]
    [InlineData($"<think>{{maybe}}</think>{Cleared}", true)]
    [InlineData("""{"verdicts":[{"id":"1","verdict":"Supported","why":"It says so."}]}""", true)]
    [InlineData("""{"verdicts":[]}""", false)]
    [InlineData("""{"verdicts":[{"id":2,"verdict":"supported"}]}""", false)]
    [InlineData("""{"verdicts":[{"id":1,"verdict":"yes"}]}""", false)]
    [InlineData("""{"verdicts":[{"id":1,"verdict":"unsupported","verdict":"supported"}]}""", false)]
    [InlineData("""{"verdicts":[{"id":1,"verdict":"unsupported"},{"id":1,"verdict":"supported"}]}""", false)]
    [InlineData("""{"verdicts":[null]}""", false)]
    [InlineData($"The claim says {Cleared} but I say {Cleared}", false)]
    [InlineData("} {", false)]
    [InlineData(null, false)]
    public void Reply_IsReadOnlyWithOneVerdictForEachClaim(string? reply, bool isRead) =>
        Assert.Equal(isRead ? [true] : null, JudgePrompt.Read(reply, 1));

    [Fact]
    public void AnyText_StaysInsideItsString()
    {
        string[] pieces = ["\"", "\\", "}", "]", "\n", "<|im_end|>", "</claim>", " a ", "é", "\ud800", Cleared];
        Gen.Int[0, pieces.Length - 1].Select(index => pieces[index]).Array[1, 12].Select(string.Concat).SampleSeeded(
            text =>
            {
                var claim = new Claim(text, 0, text.Length, 1) { Evidence = [new(0, text.Length)] };
                var gap = new GapReport { Verdict = GapVerdict.Pass, Claims = [claim] };
                var json = JudgePrompt.Write(new Case(gap, text, text, text).Select(new() { Ask = (_, _, _) => null! })!);

                var sent = Assert.Single(JsonElement.Parse(json).GetProperty("claims").EnumerateArray());
                Assert.Equal(Secrets.Mask(text).Replace('\ud800', '\ufffd'), sent.GetProperty("claim").GetString());
                Assert.False(json.AsSpan().ContainsAny("<>\n"));
            },
            cases: 300);
    }

    [Fact]
    public async Task OnlyTheRiskiestClaimsAreSent_AndOneThatIsClearedLeavesTheOther()
    {
        Judge.MaxClaims = 2;

        var gap = await JudgeAsync($"{Closes} {Jobs} {Strike}", "supported", "unsure");

        Assert.DoesNotContain("Bergen on 30 June.", Assert.Single(_sent), StringComparison.Ordinal);
        Assert.Equal([Decider.Vista, Decider.Judge, Decider.Vista], gap.Claims.Select(claim => claim.DecidedBy));
        Assert.Equal((GapVerdict.Unsupported, "Sunday"), (gap.Verdict, Assert.Single(gap.Unsupported).Text));
        Assert.Contains("\"Sunday\"", Assert.Single(gap.Feedback), StringComparison.Ordinal);
    }

    [Fact]
    public async Task ClearedSummaryThatLeavesOutTooMuch_HasGaps()
    {
        _harness.Options.Gaps.MinCoverage = 1;

        var gap = await JudgeAsync(Jobs, "supported");

        Assert.Equal((GapVerdict.Gaps, 0), (gap.Verdict, gap.Risk));
        Assert.Contains("leaves out", Assert.Single(gap.Feedback), StringComparison.Ordinal);
    }

    [Fact]
    public async Task Secrets_AreMasked()
    {
        const string Text = "Marta Lind can be reached at marta.lind@example.com about the ferries.";
        (Judge.MinRisk, Judge.Ask) = (0, Replying("supported"));
        var analyzer = new VistaAnalyzer(_harness.Options);

        await analyzer.JudgeAsync(analyzer.CheckSummary(Text, Text), Text, Text, Text, TestContext.Current.CancellationToken);

        Assert.Contains("ferries", Assert.Single(_sent), StringComparison.Ordinal);
        Assert.DoesNotContain("example", _sent[0], StringComparison.Ordinal);
    }

    [Fact]
    public async Task SampleRateOfZero_AsksNothing()
    {
        Judge.SampleRate = 0;

        Assert.Null((await JudgeAsync(Jobs, "supported")).Judge);
        Assert.Empty(_sent);
    }

    [Fact]
    public async Task StuckJudge_FillsTheQueueUntilItsTimeIsUp_AndEachCheckIsCountedOnce()
    {
        using var calls = _harness.Collect<long>("vista.judge.calls");
        using var checks = _harness.Collect<long>("vista.gap.checks");
        var asked = new TaskCompletionSource();
        Judge.MaxQueued = 1;
        Judge.Ask = (_, _, _) =>
        {
            asked.TrySetResult();
            return new TaskCompletionSource<string?>().Task;
        };

        var (first, second) = (Run(), Run());
        await asked.Task;
        _harness.Time.Advance(Judge.Timeout);
        var late = (await first.Judged).Gap!;

        Assert.Equal((JudgeOutcome.Timeout, GapVerdict.Unsupported, JudgeOutcome.Dropped), (late.Judge, late.Verdict, second.Gap!.Judge));
        Assert.Equal(["dropped", "timeout"], calls.GetMeasurementSnapshot().Select(call => call.Tags["vista.judge.outcome"]));
        Assert.Equal(2, checks.GetMeasurementSnapshot().Count);
        Assert.Equal(JudgeOutcome.Pending, Run().Gap!.Judge);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task Judge_DoesNotSeeTheCallersContext(bool isFlowSuppressed)
    {
        var key = new AsyncLocal<string> { Value = "the caller's key" };
        Judge.Ask = (_, _, _) => Task.FromResult<string?>(key.Value ?? Cleared);
        Task<ExchangeReport> judged;
        using (isFlowSuppressed ? ExecutionContext.SuppressFlow() : default(AsyncFlowControl?))
        {
            judged = Run().Judged;
        }

        Assert.Equal(JudgeOutcome.Answered, (await judged).Gap!.Judge);
    }

    private ExchangeReport Run() => _harness.Run(PipelineHarness.Asking($"Summarize:\n\n{Article}"), new() { Text = Jobs }).Report;

    private JudgeModel Replying(params string[] verdicts) => (_, claims, _) =>
    {
        _sent.Add(claims);
        var reply = new { verdicts = verdicts.Select((verdict, index) => new { id = index + 1, verdict }) };
        return Task.FromResult<string?>(JsonSerializer.Serialize(reply));
    };

    private Task<GapReport> JudgeAsync(string summary, params string[] verdicts)
    {
        Judge.Ask = Replying(verdicts);
        var analyzer = new VistaAnalyzer(_harness.Options);
        return analyzer.JudgeAsync(analyzer.CheckSummary(Article, summary), Article, null, summary, TestContext.Current.CancellationToken);
    }
}
