using Microsoft.Extensions.AI;
using Vista.Exchanges;
using Vista.Extensions.AI.Tests.Sdks;
using static Vista.Extensions.AI.Tests.Sdks.Replies;

namespace Vista.Extensions.AI.Tests;

/// <summary>Only a whole answer that rests on the prompt is checked, whatever an SDK's adapter makes of the rest.</summary>
public sealed class AnswerKindTests : IDisposable
{
    private static readonly Item Wrong = new(Texts.Nonsense);
    private static readonly Item Talk = new(Texts.Nonsense, Phase: "commentary");
    private static readonly object Fetched = new { urlMetadata = new[] { new { retrievedUrl = "https://example.com/" } } };

    private static readonly Dictionary<string, (Sdk Sdk, Reply Reply, AnswerKind Kind)> NoAnswers = new()
    {
        ["failed"] = (Sdk.Responses, Response("failed"), AnswerKind.Error),
        ["failed after text"] = (Sdk.Responses, Response("failed", Wrong), AnswerKind.Error),
        ["filtered"] = (Sdk.Responses, Response("incomplete", Wrong), AnswerKind.Refusal),
        ["only commentary"] = (Sdk.Responses, Response("completed", Talk), AnswerKind.Unread),
        ["web search"] = (Sdk.Responses, Response("completed", new(Type: "web_search_call"), Wrong), AnswerKind.Unread),
        ["file search"] = (Sdk.Responses, Response("completed", new(Type: "file_search_call"), Wrong), AnswerKind.Unread),
        ["custom tool"] = (Sdk.Responses, Response("completed", new Item(Type: "custom_tool_call")), AnswerKind.ToolCall),
        ["blocked prompt"] = (Sdk.Gemini, Gemini(null, null, new { blockReason = "OTHER" }), AnswerKind.Refusal),
        ["unsafe answer"] = (Sdk.Gemini, Gemini("SAFETY", null), AnswerKind.Refusal),
        ["fetched page"] = (Sdk.Gemini, Gemini("STOP", Texts.Nonsense, urlContextMetadata: Fetched), AnswerKind.Unread),
        ["paused turn"] = (Sdk.Anthropic, Claude("pause_turn", "Searching."), AnswerKind.ToolCall),
    };

    private readonly Recorder _recorder = new();

    public static MatrixTheoryData<string, bool> NoAnswerCases => new(NoAnswers.Keys, [false, true]);

    public void Dispose() => _recorder.Dispose();

    [Theory, MemberData(nameof(NoAnswerCases))]
    public async Task NoAnswer_IsNamedAndNeitherCheckedNorRetried(string name, bool stream)
    {
        var (sdk, reply, kind) = NoAnswers[name];

        var report = await AskAsync(sdk, reply, stream);

        Assert.Equal((kind, GapVerdict.Skipped), (report.Answer!.Kind, report.Gap!.Verdict));
        Assert.Equal(kind == AnswerKind.Error ? "provider_error" : null, report.Answer.ErrorType);
    }

    [Theory]
    [InlineData(Sdk.Chat, "error", AnswerKind.Error)]
    [InlineData(Sdk.Responses, "error", AnswerKind.Error)]
    [InlineData(Sdk.Responses, "queued", AnswerKind.Cut)]
    public async Task StreamBreaksOff_IsNoSuccess(Sdk sdk, string end, AnswerKind kind)
    {
        var report = await AskAsync(sdk, sdk == Sdk.Chat ? Reply.BreakingOff(Texts.Nonsense) : Response(end, Wrong), stream: true);

        Assert.Equal((kind, GapVerdict.Skipped), (report.Answer!.Kind, report.Gap!.Verdict));
    }

    [Fact]
    public async Task CancelledResponse_IsCut() =>
        Assert.Equal(AnswerKind.Cut, (await AskAsync(Sdk.Responses, Response("cancelled", Wrong), stream: false)).Answer!.Kind);

    [Theory, InlineData(false), InlineData(true)]
    public async Task Commentary_IsNoPartOfTheAnswer(bool stream)
    {
        var report = await AskAsync(Sdk.Responses, Response("completed", Talk, new(Texts.GoodSummary)), stream);

        Assert.Equal((Texts.GoodSummary, GapVerdict.Pass), (report.Answer!.Text, report.Gap!.Verdict));
    }

    [Theory, InlineData(false), InlineData(true)]
    public async Task GeminiRatesThePromptAndAnswers_IsNoError(bool stream)
    {
        var report = await AskAsync(Sdk.Gemini, Gemini("STOP", Texts.GoodSummary, new { safetyRatings = Array.Empty<object>() }), stream);

        Assert.Equal(GapVerdict.Pass, report.Gap!.Verdict);
    }

    [Theory]
    [InlineData(Sdk.Gemini, "OTHER", null, false), InlineData(Sdk.Gemini, "OTHER", "", true)]
    [InlineData(Sdk.Anthropic, "compaction", "", false), InlineData(Sdk.Anthropic, "compaction", "", true)]
    [InlineData(Sdk.AnthropicBeta, "compaction", "", false), InlineData(Sdk.AnthropicBeta, "compaction", "", true)]
    public async Task ProvidersOwnReason_IsReported(Sdk sdk, string reason, string? text, bool stream)
    {
        var provider = new Provider(sdk == Sdk.Gemini ? Gemini(reason, text) : Claude(reason, text!));

        await provider.Pipeline(sdk).UseVista(_recorder.Watch).Build().AskAsync(stream, Texts.SummaryRequest);

        Assert.Equal([reason.ToLowerInvariant()], _recorder.Only.Answer!.FinishReasons);
    }

    [Theory, InlineData(Texts.Nonsense, AnswerKind.Error), InlineData(Texts.GoodSummary, AnswerKind.Text)]
    public async Task ErrorContentBelowMiddleware_CountsUnlessAnotherAnswerReplacesIt(string passedOn, AnswerKind kind)
    {
        var failure = new ChatResponse(new ChatMessage(ChatRole.Assistant, [new TextContent(Texts.Nonsense), new ErrorContent("No.")]));
        var client = new Provider().Pipeline().UseVista(_recorder.WatchAnd(GapReaction.Throw))
            .Use(ReplaceAsync, null).UseVista().Use((_, _, _, _) => Task.FromResult(failure), null).Build();

        await client.AskAsync(false, Texts.SummaryRequest);

        Assert.Equal(kind, _recorder.Only.Answer!.Kind);

        async Task<ChatResponse> ReplaceAsync(IEnumerable<ChatMessage> prompt, ChatOptions? _, IChatClient inner, CancellationToken token)
        {
            await inner.GetResponseAsync(prompt, null, token);
            return new(new ChatMessage(ChatRole.Assistant, passedOn));
        }
    }

    private async Task<ExchangeReport> AskAsync(Sdk sdk, Reply reply, bool stream)
    {
        var provider = new Provider(reply);
        await provider.Pipeline(sdk).UseVista(_recorder.WatchAnd(GapReaction.Retry)).Build().AskAsync(stream, Texts.SummaryRequest);
        Assert.Single(provider.Requests);
        return _recorder.Only;
    }
}
