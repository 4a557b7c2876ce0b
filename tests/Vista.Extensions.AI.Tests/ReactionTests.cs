using Microsoft.Extensions.AI;
using Vista.Exchanges;

namespace Vista.Extensions.AI.Tests;

public sealed class ReactionTests : IDisposable
{
    private readonly Recorder _recorder = new();

    public void Dispose() => _recorder.Dispose();

    [Fact]
    public async Task Throw_CarriesTheReportButNoWordInItsMessage()
    {
        var exception = await Assert.ThrowsAsync<GapCheckException>(() => AskAsync(new(Texts.CarelessSummary), GapReaction.Throw));

        Assert.Same(Assert.Single(_recorder.Reports), exception.Report);
        Assert.Equal(Texts.CarelessSummary, exception.Report.Answer!.Text);
        Assert.Contains(exception.Gap.Unsupported, span => span.Text.Contains("Alvarez", StringComparison.Ordinal));
        Assert.DoesNotContain("Alvarez", exception.ToString(), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(GapReaction.Report, Texts.CarelessSummary, false)]
    [InlineData(GapReaction.Throw, Texts.GoodSummary, false)]
    [InlineData(GapReaction.Retry, Texts.GoodSummary, false)]
    [InlineData(GapReaction.Throw, Texts.CarelessSummary, true)]
    [InlineData(GapReaction.Retry, Texts.CarelessSummary, true)]
    public async Task ReportOnlyOrPassOrStream_AnswerIsReturnedAsItIs(GapReaction reaction, string answer, bool stream)
    {
        var provider = new Provider(answer);

        var response = await provider.Pipeline().UseVista(_recorder.WatchAnd(reaction)).Build().AskAsync(stream, Texts.SummaryRequest);

        Assert.Equal(answer, response.Text);
        Assert.Single(provider.Requests);
    }

    [Fact]
    public async Task Retry_SendsTheFeedbackAndChecksAgainstTheSameSource()
    {
        var provider = new Provider(Texts.CarelessSummary, Texts.GoodSummary);

        var response = await AskAsync(provider, GapReaction.Retry);

        var (first, second, request) = (_recorder.Reports[0], _recorder.Reports[1], provider.Requests[1]);
        Assert.Equal(["user", "assistant", "user"], request.Roles);
        Assert.Equal([Texts.SummaryRequest, Texts.CarelessSummary], request.Texts[..2]);
        Assert.NotEmpty(first.Gap!.Feedback);
        Assert.All(first.Gap.Feedback, line => Assert.Contains(line, request.Texts[2], StringComparison.Ordinal));
        Assert.Equal((first.Source, GapVerdict.Pass), (second.Source, second.Gap!.Verdict));
        Assert.Equal((Texts.GoodSummary, second), (response.Text, response.GetVistaReport()));
    }

    [Theory]
    [InlineData(Texts.CarelessSummary, Texts.Nonsense)]
    [InlineData(Texts.Nonsense, Texts.CarelessSummary)]
    public async Task Retry_BothFail_KeepsTheBetterAndAsksNoMore(string first, string second)
    {
        var provider = new Provider(first, second);

        var response = await AskAsync(provider, GapReaction.Retry);

        Assert.Equal((Texts.CarelessSummary, Texts.CarelessSummary), (response.Text, response.GetVistaReport()!.Answer!.Text));
        Assert.Equal(2, provider.Requests.Count);
    }

    [Fact]
    public async Task Retry_SecondRequestFails_KeepsTheFirstAnswer()
    {
        var response = await AskAsync(new(Texts.CarelessSummary, Reply.Failure), GapReaction.Retry);

        Assert.Equal(Texts.CarelessSummary, response.Text);
        Assert.Equal([AnswerKind.Text, AnswerKind.Error], _recorder.Reports.Select(report => report.Answer!.Kind));
    }

    [Fact]
    public async Task Retry_CancelledDuringTheSecondRequest_Propagates()
    {
        using var cancellation = new CancellationTokenSource();
        var client = new Provider(Texts.CarelessSummary).Pipeline().UseVista(_recorder.WatchAnd(GapReaction.Retry)).Use(
            async (messages, options, next, token) =>
            {
                await (messages.Count() > 1 ? cancellation.CancelAsync() : Task.CompletedTask);
                await next(messages, options, token);
            });

        await Assert.ThrowsAnyAsync<OperationCanceledException>(
            () => client.Build().GetResponseAsync(Texts.SummaryRequest, cancellationToken: cancellation.Token));
    }

    [Fact]
    public async Task Retry_TwoStrippingLayers_RetryOnceWithThePromptAsItWasSent()
    {
        var provider = new Provider(Texts.CarelessSummary);
        var configure = _recorder.WatchAnd(GapReaction.Retry) + Texts.Strip;

        await provider.Pipeline().UseVista(configure).UseVista(configure).Build().AskAsync(false, Texts.SummaryRequest);

        Assert.Equal((2, 2), (provider.Requests.Count, _recorder.Reports.Count));
        Assert.Equal(provider.Requests[0].Texts[0], provider.Requests[1].Texts[0]);
    }

    [Fact]
    public async Task Retry_AfterAToolLoop_KeepsTheToolsMessagesAndRunsNoToolAgain()
    {
        var (provider, runs) = (new Provider(Reply.Calling("log"), Texts.CarelessSummary, Texts.GoodSummary), 0);
        var client = provider.Pipeline().UseVista(_recorder.WatchAnd(GapReaction.Retry)).UseFunctionInvocation().Build();

        var response = await client.AskAsync(
            false, Texts.SummaryRequest, new() { Tools = [AIFunctionFactory.Create(() => ++runs, "log")] });

        Assert.Equal(["user", "assistant", "tool", "assistant", "user"], provider.Requests[2].Roles);
        Assert.Equal([ChatRole.Assistant, ChatRole.Tool, ChatRole.Assistant], response.Messages.Select(message => message.Role));
        Assert.Equal((Texts.GoodSummary, 1), (response.Text, runs));
    }

    [Fact]
    public async Task Retry_ProviderKeepsTheConversation_SendsOnlyTheFeedback()
    {
        List<(int Messages, string? Conversation)> sent = [];
        var client = new Provider(Texts.CarelessSummary, Texts.GoodSummary).Pipeline()
            .UseVista(_recorder.WatchAnd(GapReaction.Retry))
            .Use(KeepConversationAsync, null);

        var response = await client.Build().AskAsync(false, Texts.SummaryRequest, new() { ConversationId = "turn-0" });

        Assert.Equal([(1, "turn-0"), (1, "turn-1")], sent);
        Assert.Equal((Texts.GoodSummary, "turn-2"), (response.Text, response.ConversationId));

        async Task<ChatResponse> KeepConversationAsync(
            IEnumerable<ChatMessage> messages, ChatOptions? options, IChatClient inner, CancellationToken token)
        {
            sent.Add((messages.Count(), options?.ConversationId));
            var answer = await inner.GetResponseAsync(messages, null, token);
            answer.ConversationId = $"turn-{sent.Count}";
            return answer;
        }
    }

    private Task<ChatResponse> AskAsync(Provider provider, GapReaction reaction) =>
        provider.Pipeline().UseVista(_recorder.WatchAnd(reaction)).Build().AskAsync(false, Texts.SummaryRequest);
}
