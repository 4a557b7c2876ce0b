using Vista.Exchanges;
using static Vista.Core.Tests.Exchanges.PipelineHarness;

namespace Vista.Core.Tests.Exchanges;

public sealed class ExchangeTests : IDisposable
{
    private readonly PipelineHarness _harness = new();

    public void Dispose() => _harness.Dispose();

    [Fact]
    public void Conversation_ScoresTheCallersMessages_AndRanksTheLastUserText()
    {
        var report = _harness.Run(new()
        {
            Messages =
            [
                new(MessageRole.System, "You are a geologist."),
                new(MessageRole.User, "the volcano", "and the glacier"),
                new(MessageRole.Assistant, "Noted."),
                new(MessageRole.Tool, "walrus"),
                new(MessageRole.User),
            ],
        }).Report;

        Assert.Equal([4, 5, null, null, 0], report.Messages.Select(message => message.Relevance?.Count));
        Assert.Equal([("glacier", 4), ("volcano", 1)], report.TopWords.Take(2).Select(word => (word.Text, word.Index)).Order());
    }

    [Fact]
    public void TopWords_AreDistinctAndInOrder()
    {
        var report = _harness.Run(Asking($"{Article} {Article.ToUpperInvariant()}")).Report;

        var expected = report.Messages[0].Relevance!.OrderByDescending(word => word.Score)
            .DistinctBy(word => word.Text.ToUpperInvariant()).Take(10);
        Assert.Equal(expected.Select(word => new TopWord(word.Text, word.Index, word.Relevance)), report.TopWords);
    }

    [Fact]
    public void ShortPrompt_HasNoFillerAmongItsTopWords() =>
        Assert.Equal(["Lisbon", "sofa"], _harness.Run(Asking("the sofa to Lisbon")).Report.TopWords.Select(word => word.Text));

    [Fact]
    public void ScoringLeftForLater_IsDoneByTheEnd()
    {
        var exchange = _harness.Begin(Asking(Article) with { ScoreLater = true });
        Assert.Empty(exchange.Report.TopWords);

        Assert.Equal(_harness.Run(Asking(Article)).Report.TopWords, exchange.Complete(new()).TopWords);
    }

    [Fact]
    public void PromptFullOfSecrets_StillGivesItsOtherWords()
    {
        var addresses = string.Join(' ', Enumerable.Range(0, 30).Select(i => $"walrus{i}@glacier.example"));

        Assert.Equal(
            ["invoices", "mail"], _harness.Run(Asking($"mail invoices {addresses}")).Report.TopWords.Select(word => word.Text).Order());
    }

    [Fact]
    public void Stripping_EditsOnlyTheCallersText()
    {
        (_harness.Options.Strip, _harness.Options.Stripping.Revision) = (StripLevel.Safe, 1);

        var exchange = _harness.Run(new() { Messages = [new(MessageRole.Assistant, Article), new(MessageRole.User, "Hello.", Article)] });

        var edit = Assert.Single(exchange.Edits);
        var stripped = new VistaAnalyzer(_harness.Options).Strip(Article, StripLevel.Safe).Text;
        Assert.Equal((1, 1, stripped), (edit.Message, edit.Part, edit.Text));
        var message = exchange.Report.Messages[1];
        Assert.Equal($"Hello.\n{edit.Text}", Vista.Text.TextSpans.Without(message.Text, message.Removed));
        Assert.True(exchange.Report.TokensSaved > 0);
    }

    [Fact]
    public void DryRun_ReportsSavingsWithoutEdits()
    {
        var real = _harness.Run(Asking(Article) with { Strip = StripLevel.Balanced });
        _harness.Options.Stripping.DryRun = true;

        var dry = _harness.Run(Asking(Article) with { Strip = StripLevel.Balanced });

        Assert.Empty(dry.Edits);
        Assert.Equal((true, real.Report.TokensSaved), (dry.Report.IsDryRun, dry.Report.TokensSaved));
    }

    [Fact]
    public void ReadOnlyPrompt_IsNotStripped()
    {
        var exchange = _harness.Run(Asking(Article) with { Strip = StripLevel.Safe, ReadOnlyReason = "signed" });

        Assert.Empty(exchange.Edits);
        Assert.Equal(["signed"], exchange.Report.Skipped);
    }

    [Fact]
    public void Summary_IsCheckedAgainstTheUnstrippedSource()
    {
        var request = Asking($"Summarize this article:\n\n{Article}") with { Strip = StripLevel.Aggressive };

        var report = _harness.Run(request, new() { Text = "Halden Marine will close its Bergen shipyard and cut 240 jobs." }).Report;

        Assert.Equal(Article, report.Source);
        Assert.Contains(report.Gap!.Unsupported, span => span.Text.Contains("240"));
    }

    [Theory]
    [InlineData(AnswerKind.ToolCall, "tool-call")]
    [InlineData(AnswerKind.Refusal, "refusal")]
    [InlineData(AnswerKind.Error, "error")]
    [InlineData(AnswerKind.Cut, "cut-short")]
    [InlineData(AnswerKind.Unread, "answer-unread")]
    public void AnswerThatIsNoSummary_IsSkippedWithAReason(AnswerKind kind, string reason)
    {
        var report = _harness.Run(Asking(Article) with { Gap = GapMode.Always }, new() { Kind = kind, Text = "Halden" }).Report;

        Assert.Equal((GapVerdict.Skipped, reason), (report.Gap!.Verdict, report.Gap.Skipped));
        Assert.Equal([reason], report.Skipped);
    }

    [Theory]
    [InlineData("length", null)]
    [InlineData("SAFETY", "refusal")]
    [InlineData("safety", "refusal")]
    [InlineData("guardrail_intervened", "refusal")]
    [InlineData("pause_turn", "tool-call")]
    [InlineData("MALFORMED_RESPONSE", "error")]
    public void FirstFinishReason_SaysWhetherTextIsChecked(string finishReason, string? skipped)
    {
        var answer = new ExchangeAnswer { Text = "Halden will close its shipyard.", FinishReasons = [finishReason, "content_filter"] };

        Assert.Equal(skipped, _harness.Run(Asking(Article) with { Gap = GapMode.Always }, answer).Report.Gap!.Skipped);
    }

    [Fact]
    public void GapOff_ExpectsNoSummary() =>
        Assert.False(_harness.Run(Asking($"Summarize this article:\n\n{Article}") with { Gap = GapMode.Off }).ExpectsSummary);

    [Fact]
    public void FaultInAnalysis_IsCountedAndNotThrown()
    {
        using var faults = _harness.Collect<long>("vista.faults");

        var exchange = _harness.Run(new() { Messages = [new(MessageRole.User, new ThrowingParts())], Strip = StripLevel.Safe });

        Assert.Empty(exchange.Edits);
        Assert.Equal(["fault"], exchange.Report.Skipped);
        Assert.Equal(["strip", "gap", "score"], faults.GetMeasurementSnapshot().Select(fault => fault.Tags["vista.stage"]));
        Assert.DoesNotContain(_harness.Logs.GetSnapshot(), log => log.Message.Contains("walrus") || log.Exception is not null);
    }

    [Fact]
    public void Observers_AreEachToldOnce_EvenIfOneThrows()
    {
        List<ExchangeReport> seen = [];
        using var harness = new PipelineHarness(new Observer(_ => throw new InvalidOperationException()), new Observer(seen.Add));

        var exchange = harness.Run(Asking(Article));
        exchange.Complete(new() { Kind = AnswerKind.Error });

        Assert.Equal(AnswerKind.Text, Assert.Single(seen).Answer!.Kind);
    }

    private sealed class Observer(Action<ExchangeReport> act) : IExchangeObserver
    {
        public void OnCompleted(ExchangeReport report) => act(report);
    }

    private sealed class ThrowingParts : IReadOnlyList<string>
    {
        public int Count => 1;

        public string this[int index] => throw new InvalidOperationException("walrus");

        public IEnumerator<string> GetEnumerator() => throw new InvalidOperationException("walrus");

        System.Collections.IEnumerator System.Collections.IEnumerable.GetEnumerator() => GetEnumerator();
    }
}
