using System.Text.Json;
using Microsoft.Extensions.AI;
using OpenAI.Chat;
using Vista.Extensions.AI.Tests.Sdks;
using ChatMessage = Microsoft.Extensions.AI.ChatMessage;

namespace Vista.Extensions.AI.Tests;

/// <summary>An answer is checked only against a source that Vista read whole.</summary>
public sealed class SourceTests : IDisposable
{
    private const string Ask = "Summarize this document.";

    private static readonly DataContent Picture = new(new byte[] { 1 }, "image/png");
    private static readonly ChatMessage Call = new(ChatRole.Assistant, [new FunctionCallContent("1", "fetch")]);

    private static readonly Dictionary<string, ChatMessage[]> Turns = new()
    {
        ["image"] = [Asking(Picture)],
        ["file"] = [Asking(new DataContent(new byte[] { 1 }, "application/pdf"))],
        ["audio"] = [Asking(new DataContent(new byte[] { 1 }, "audio/wav"))],
        ["link"] = [Asking(new UriContent("https://example.com/a.png", "image/png"))],
        ["hosted file"] = [Asking(new HostedFileContent("file-1"))],
        ["unknown content"] = [Asking(new AIContent())],
        ["message of its own"] = [new(ChatRole.User, [Picture]), Asking()],
        ["function result"] = [Asking(), Call, Result(Picture)],
        ["part of a function result"] = [Asking(), Call, Result(new AIContent[] { new TextContent(Texts.Source), Picture })],
        ["raw message"] =
        [
            new(ChatRole.User, Ask)
            {
                RawRepresentation = new UserChatMessage(Ask, ChatMessageContentPart.CreateImagePart(new("https://example.com/a.png"))),
            },
        ],
    };

    private readonly Recorder _recorder = new();

    public static TheoryData<string> TurnNames => [.. Turns.Keys];

    public void Dispose() => _recorder.Dispose();

    [Theory, MemberData(nameof(TurnNames))]
    public async Task UnreadContent_IsNeitherCheckedAgainstAnEarlierTurnNorRetried(string name)
    {
        var provider = new Provider(Texts.Nonsense);
        var client = provider.Pipeline().UseVista(_recorder.WatchAnd(GapReaction.Retry)).Build();

        await client.AskAsync(false, [new(ChatRole.User, Texts.Source), new(ChatRole.Assistant, "Noted."), .. Turns[name]]);

        Assert.Single(provider.Requests);
        Assert.Equal("no-source", _recorder.Only.Gap!.Skipped);
    }

    [Theory, InlineData(false), InlineData(true)]
    public async Task HistoryAtTheProvider_MayHoldTheSource(bool raw)
    {
        var client = new Provider(Replies.Saying(Sdk.Responses, Texts.Nonsense)).Pipeline(Sdk.Responses).UseVista(_recorder.Watch).Build();
#pragma warning disable OPENAI001 // The Responses client is marked as experimental.
        ChatOptions options = raw
            ? new() { RawRepresentationFactory = _ => new OpenAI.Responses.CreateResponseOptions { PreviousResponseId = "resp_0" } }
            : new() { ConversationId = "resp_0" };
#pragma warning restore OPENAI001

        await client.AskAsync(false, [new(ChatRole.System, $"Context:\n{Texts.Source}"), Asking()], options);

        Assert.Equal("no-source", _recorder.Only.Gap!.Skipped);
    }

    [Fact]
    public async Task HistoryAtTheProvider_PresentTurnIsStillStrippedAndChecked()
    {
        var provider = new Provider(Texts.GoodSummary);
        var client = provider.Pipeline().UseVista(_recorder.WatchAndStrip).Build();
        ChatMessage[] prompt = [new(ChatRole.System, Texts.Question), new(ChatRole.User, Texts.SummaryRequest)];

        await client.AskAsync(false, prompt, new() { Instructions = Texts.System });
        await client.AskAsync(false, prompt, new() { Instructions = Texts.System, ConversationId = "resp_0" });

        Assert.Equal(Texts.Stripped(Texts.Question), provider.Requests[1].Texts[1]);
        Assert.Equal(provider.Requests[0].Texts, provider.Requests[1].Texts);
        Assert.Equal(GapVerdict.Pass, _recorder.Reports[1].Gap!.Verdict);
    }

    [Fact]
    public async Task ToolLoopKeptAtTheProvider_BetweenTwoLayers_IsCheckedAgainstTheToolsResult()
    {
        var call = Replies.Response("completed", new Replies.Item(Type: "function_call"));
        var client = new Provider(call, Replies.Saying(Sdk.Responses, Texts.GoodSummary))
            .Pipeline(Sdk.Responses).UseVista(_recorder.Watch).UseFunctionInvocation().UseVista().Build();

        await client.AskAsync(false, Ask, new() { Tools = [AIFunctionFactory.Create(() => Texts.Source, "tool")] });

        Assert.Equal([GapVerdict.Skipped, GapVerdict.Pass], _recorder.Reports.Select(report => report.Gap!.Verdict));
    }

    [Theory, InlineData(false), InlineData(true)]
    public async Task StructuredResult_IsReadAsTheModelGetsIt(bool isElement)
    {
        var provider = new Provider();
        var value = new { CityName = "Zürich", Days = new[] { 1, 2 } };
        var result = Result(isElement ? JsonSerializer.SerializeToElement(value) : value);

        await provider.Pipeline().UseVista(_recorder.Watch).Build().AskAsync(false, [Asking(), Call, result]);

        Assert.Equal((MessageRole.Tool, provider.Only.Texts[^1]), (_recorder.Only.Messages[^1].Role, _recorder.Only.Messages[^1].Text));
    }

    private static ChatMessage Asking(params AIContent[] attached) => new(ChatRole.User, [new TextContent(Ask), .. attached]);

    private static ChatMessage Result(object result) => new(ChatRole.Tool, [new FunctionResultContent("1", result)]);
}
