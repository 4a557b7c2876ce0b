using Microsoft.Extensions.AI;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.SemanticKernel;
using Microsoft.SemanticKernel.ChatCompletion;
using Microsoft.SemanticKernel.Connectors.OpenAI;
using Vista.Exchanges;
using TextContent = Microsoft.SemanticKernel.TextContent;

namespace Vista.SemanticKernel.Tests;

public sealed class DecoratorTests
{
    private static readonly Reply Lookup = Reply.Calling("tools-lookup");

    [Theory, InlineData(false), InlineData(true)]
    public async Task DirectCall_OnlyTheCallersTextChanges(bool stream)
    {
        using var recorder = new Recorder();
        var provider = new Provider();
        var history = Conversation(Texts.System, Texts.Question);
        var messages = history.ToList();

        await Decorated(provider, recorder).ChatAsync(stream, history);
        await provider.Kernel().Build().ChatAsync(stream, Conversation(Texts.Stripped(Texts.System), Texts.Stripped(Texts.Question)));

        Assert.Equal(provider.Requests[1].Body, provider.Requests[0].Body);
        Assert.Equal(messages, history);
        Assert.Equal([Texts.System, Texts.Source, Texts.Question], history.Select(message => message.Content));
        Assert.Equal("chat-completion", recorder.Only.Request.Route);
    }

    [Theory, InlineData(false), InlineData(true)]
    public async Task ToolLoopWithStrippingOff_RequestsAndHistoryAreAsWithoutVista(bool stream)
    {
        var (bare, watched) = (new Provider(Lookup, "Done."), new Provider(Lookup, "Done."));
        ChatHistory first = new(Texts.Question, AuthorRole.User), second = new(Texts.Question, AuthorRole.User);

        await bare.Kernel().Build().WithLookup().ChatAsync(stream, first, Kernels.AutoTools);
        await watched.Kernel().AddVistaToChatCompletion().Build().WithLookup().ChatAsync(stream, second, Kernels.AutoTools);

        Assert.Equal(bare.Requests, watched.Requests);
        Assert.Equal(first.Select(message => (message.Role, message.Content)), second.Select(message => (message.Role, message.Content)));
    }

    [Theory, InlineData(false), InlineData(true)]
    public async Task SummaryOfAToolsResult_IsCheckedAgainstIt(bool stream)
    {
        using var recorder = new Recorder();
        var history = new ChatHistory("Summarize the harbour article.", AuthorRole.User);

        await Decorated(new(Lookup, Texts.CarelessSummary), recorder).ChatAsync(stream, history, Kernels.AutoTools);

        Assert.Equal([AuthorRole.User, AuthorRole.Assistant, AuthorRole.Tool], history.Select(message => message.Role));
        Assert.Equal([AnswerKind.ToolCall, AnswerKind.Text], recorder.Reports.Select(report => report.Answer!.Kind));
        Assert.Equal((Texts.Source, GapVerdict.Unsupported), (recorder.Reports[1].Source, recorder.Reports[1].Gap!.Verdict));
    }

    [Theory, InlineData(false), InlineData(true)]
    public async Task ToolLoopStoppedByAFilter_CountsOnlyTheRequestThatWasSent(bool stream)
    {
        using var recorder = new Recorder();
        var kernel = Decorated(new(Lookup), recorder);
        kernel.AutoFunctionInvocationFilters.Add(new AfterToolFilter(context => context.Terminate = true));

        Assert.Equal(Texts.Source, await kernel.ChatAsync(stream, new(Texts.Question, AuthorRole.User), Kernels.AutoTools));

        Assert.Equal(AnswerKind.ToolCall, recorder.Only.Answer!.Kind);
    }

    [Fact]
    public async Task FilterRebuildsTheHistory_CallerGetsItsOwnMessagesBack()
    {
        using var recorder = new Recorder();
        var kernel = Decorated(new(Lookup, Lookup, "Done."), recorder);
        var history = Conversation(Texts.System, Texts.Question);
        var question = history[2];
        kernel.AutoFunctionInvocationFilters.Add(new AfterToolFilter(context =>
        {
            var kept = context.ChatHistory.SkipWhile(message => message.Role != AuthorRole.User).ToList();
            context.ChatHistory.Clear();
            context.ChatHistory.AddRange(kept);
        }));

        await kernel.ChatAsync(false, history, Kernels.AutoTools);

        Assert.Same(question, history[0]);
        Assert.Equal((5, 3), (history.Count, recorder.Spans.Count));
    }

    [Theory]
    [InlineData(false, false), InlineData(false, true), InlineData(true, false), InlineData(true, true)]
    public async Task ServiceMadeFromAChatClient_CountsEachRequestOnce(bool stream, bool withMiddleware)
    {
        using var recorder = new Recorder();
        var provider = new Provider(Reply.Calling("tools_lookup"), "Pigments.");
        var client = provider.Pipeline().UseKernelFunctionInvocation();
        var builder = Kernel.CreateBuilder();
        builder.Services.AddSingleton((withMiddleware ? client.UseVista(Texts.Strip) : client).Build().AsChatCompletionService());
        var kernel = builder.AddVista(recorder.WatchAndStrip).AddVistaToChatCompletion().Build().WithLookup();

        await kernel.ChatAsync(stream, new(Texts.Question, AuthorRole.User), Kernels.AutoTools);

        Assert.All(provider.Requests, request => Assert.Equal(Texts.Stripped(Texts.Question), request.Texts[0]));
        Assert.Equal([AnswerKind.ToolCall, AnswerKind.Text], recorder.Reports.Select(report => report.Answer!.Kind));
        Assert.Equal(2 * Reply.InputTokens, recorder.Reports.Sum(report => report.Answer!.InputTokens));
    }

    [Fact]
    public async Task Retry_LeavesNoTraceInTheCallersHistory()
    {
        var provider = new Provider(Texts.CarelessSummary, Texts.GoodSummary);
        var chat = new OpenAIChatCompletionService(Provider.Model, provider.Client()).WithVista();
        var history = new ChatHistory(Texts.SummaryRequest, AuthorRole.User);
        var settings = new OpenAIPromptExecutionSettings().WithVista(options => options.Gaps.Reaction = GapReaction.Retry);

        var answer = await chat.GetChatMessageContentAsync(history, settings, cancellationToken: Clients.Token);

        Assert.Equal(["user", "assistant", "user"], provider.Requests[1].Roles);
        Assert.Equal((Texts.GoodSummary, GapVerdict.Pass), (answer.Content, answer.GetVistaReport()!.Gap!.Verdict));
        Assert.Single(history);
    }

    private static Kernel Decorated(Provider provider, Recorder recorder) =>
        provider.Kernel().AddVista(recorder.WatchAndStrip).AddVistaToChatCompletion().Build().WithLookup();

    private static ChatHistory Conversation(string system, string question) =>
    [
        new(AuthorRole.Developer, system),
        new(AuthorRole.Assistant, Texts.Source),
        new(AuthorRole.User, [new ImageContent(new Uri("https://example.com/a/the.png")), new TextContent(question)]),
    ];
}
