using System.ClientModel;
using Azure.AI.OpenAI;
using Microsoft.Extensions.AI;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.SemanticKernel;
using Microsoft.SemanticKernel.ChatCompletion;
using Microsoft.SemanticKernel.Connectors.OpenAI;
using Vista.Exchanges;
using FunctionResultContent = Microsoft.SemanticKernel.FunctionResultContent;

namespace Vista.SemanticKernel.Tests;

public sealed class ConnectorTests : IDisposable
{
    private const string Ask = "Summarize this document.";

    private readonly Recorder _recorder = new();

    public void Dispose() => _recorder.Dispose();

    [Theory, InlineData(false), InlineData(true)]
    public async Task AzureConnector_ReportsItsDeploymentAndServer(bool wrapped)
    {
        var provider = new Provider();
        var client = new AzureOpenAIClient(provider.Endpoint, new ApiKeyCredential("key"));
        var builder = Kernel.CreateBuilder().AddAzureOpenAIChatCompletion("my-deployment", client).AddVista(_recorder.Watch);

        await (wrapped ? builder.AddVistaToChatCompletion().Build().ChatAsync(false, new("Hi")) : builder.Build().AskAsync(false, "Hi"));

        var report = _recorder.Only;
        Assert.Equal(("azure.ai.openai", "my-deployment"), (report.Request.Provider, report.Request.Model));
        Assert.Equal(provider.Endpoint, report.Answer!.Server);
    }

    [Theory, InlineData(false), InlineData(true)]
    public async Task StreamEndsInAnError_IsAnError(bool direct)
    {
        var kernel = new Provider(Reply.BreakingOff(Texts.Nonsense)).Kernel().AddVista(_recorder.Watch).AddVistaToChatCompletion().Build();

        await (direct ? kernel.ChatAsync(true, new(Texts.SummaryRequest)) : kernel.AskAsync(true, Texts.SummaryRequest));

        Assert.Equal((AnswerKind.Error, "provider_error"), (_recorder.Only.Answer!.Kind, _recorder.Only.Answer.ErrorType));
    }

    [Fact]
    public async Task ChatClientGivesErrorContent_IsAnErrorAndNotRetried()
    {
        var failure = new ChatResponse(new ChatMessage(ChatRole.Assistant, [new ErrorContent("Overloaded.")]));
        var kernel = new Provider().Pipeline().Use((_, _, _, _) => Task.FromResult(failure), null)
            .Kernel().AddVista(_recorder.WatchAnd(GapReaction.Retry)).Build();

        await kernel.AskAsync(false, Texts.SummaryRequest);

        Assert.Equal(AnswerKind.Error, _recorder.Only.Answer!.Kind);
    }

    [Theory]
    [InlineData($"""<message role="user"><text>{Ask}</text><image>https://example.com/a.png</image></message>""")]
    [InlineData($"""<message role="user"><image>https://example.com/a.png</image></message><message role="user">{Ask}</message>""")]
    public async Task ImageInATemplate_IsNeitherCheckedAgainstAnEarlierTurnNorRetried(string turn)
    {
        var kernel = new Provider(Texts.Nonsense).Kernel().AddVista(_recorder.WatchAnd(GapReaction.Retry)).Build();

        await kernel.AskAsync(false, $"""<message role="user">{Texts.Source}</message><message role="assistant">Noted.</message>{turn}""");

        Assert.Equal("no-source", _recorder.Only.Gap!.Skipped);
    }

    [Theory, InlineData("audio"), InlineData("result"), InlineData("search")]
    public async Task UnreadSourceInADirectCall_IsNeitherCheckedNorRetried(string source)
    {
        var kernel = new Provider(Texts.Nonsense).Kernel().AddVista(_recorder.WatchAnd(GapReaction.Retry)).AddVistaToChatCompletion();
        ChatHistory history = [new(AuthorRole.User, Texts.SummaryRequest)];
        var settings = new OpenAIPromptExecutionSettings();
#pragma warning disable SKEXP0001, SKEXP0010 // Audio and web search are marked as experimental.
        switch (source)
        {
            case "audio":
                history[0].Items.Add(new AudioContent(new byte[] { 1 }, "audio/wav"));
                break;
            case "result":
                history.Add(Result(new ImageContent(new byte[] { 1 }, "image/png")));
                break;
            default:
                settings.WebSearchOptions = "{}";
                break;
        }
#pragma warning restore SKEXP0001, SKEXP0010

        await kernel.Build().ChatAsync(false, history, settings);

        Assert.Equal("no-source", _recorder.Only.Gap!.Skipped);
    }

    [Fact]
    public async Task StructuredResult_IsReadAsTheModelGetsIt()
    {
        var provider = new Provider();
        var kernel = provider.Kernel().AddVista(_recorder.Watch).AddVistaToChatCompletion().Build();

        await kernel.ChatAsync(false, [new(AuthorRole.User, Ask), Result(new { CityName = "Zürich", Days = 2 })]);

        Assert.Equal(provider.Only.Texts[^1], _recorder.Only.Messages[^1].Text);
    }

    private static ChatMessageContent Result(object result) => new FunctionResultContent("fetch", null, "1", result).ToChatMessage();
}
