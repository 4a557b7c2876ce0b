using Vista.Exchanges;
using Vista.Reactions;

namespace Vista.Core.Tests.Reactions;

public sealed class GapRetryTests
{
    [Theory]
    [InlineData(GapVerdict.Pass, 0.1, true)]
    [InlineData(GapVerdict.Gaps, 0.6, true)]
    [InlineData(GapVerdict.Gaps, 0.5, false)]
    [InlineData(GapVerdict.Unsupported, 0.4, false)]
    [InlineData(GapVerdict.Skipped, 0.9, false)]
    public void SecondAnswer_WinsByPassingOrByAHigherScore(GapVerdict verdict, double score, bool wins)
    {
        var first = new GapReport { Verdict = GapVerdict.Gaps, Score = 0.5 };

        Assert.Equal(wins, GapRetry.IsBetter(new() { Verdict = verdict, Score = score }, first));
    }

    [Fact]
    public void SecondRequest_IsRecognizedEvenAfterStripping()
    {
        PromptMessage[] prompt = [new(MessageRole.User, "Summarize this: the council approved 42 million dollars for the northern pier.")];
        var failed = new VistaPipeline().Begin(new() { Messages = prompt }, VistaAnalyzer.Default).Complete(new() { Text = "It rained." });
        var second = GapRetry.Request(failed, failed.Gap!).Messages;
        var feedback = VistaAnalyzer.Default.Strip(second[^1].Text, StripLevel.Aggressive).Text;

        Assert.Equal(prompt, SourceFinder.FirstPrompt(new([second[0], second[1], new(MessageRole.User, feedback)])).Messages);
        Assert.Equal(3, SourceFinder.FirstPrompt(new([second[0], second[1], new(MessageRole.User, "Shorter, please.")])).Messages.Count);
    }
}
