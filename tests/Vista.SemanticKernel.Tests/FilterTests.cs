using System.Diagnostics;
using Microsoft.SemanticKernel;
using Microsoft.SemanticKernel.ChatCompletion;
using Vista.Exchanges;

namespace Vista.SemanticKernel.Tests;

public sealed class FilterTests
{
    [Theory, InlineData(false), InlineData(true)]
    public async Task PlainPrompt_IsStrippedAndReported(bool stream)
    {
        using var recorder = new Recorder();
        var provider = new Provider();

        var text = await provider.Kernel().AddVista(recorder.WatchAndStrip).Build()
            .AskAsync(stream, "{{$q}}", new() { ["q"] = Texts.Question });

        var (request, answer) = (recorder.Only.Request, recorder.Only.Answer!);
        Assert.Equal("Done.", text);
        Assert.Equal([Texts.Stripped(Texts.Question)], provider.Only.Texts);
        Assert.Equal(("openai", Provider.Model, "kernel", stream), (request.Provider, request.Model, request.Route, request.IsStreaming));
        Assert.Equal(
            (Reply.Model, Reply.InputTokens, Reply.OutputTokens), (answer.Model, (int?)answer.InputTokens, (int?)answer.OutputTokens));
    }

    [Fact]
    public async Task Result_KeepsWhatTheKernelGaveAndCarriesTheReportPastAnOuterFilter()
    {
        var kernel = new Provider(Texts.CarelessSummary).Kernel().AddVista().Build();
        kernel.FunctionInvocationFilters.Insert(0, new FunctionFilter(async (context, next) =>
        {
            await next(context);
            Assert.Same(context.Result.GetVistaReport(), context.Result.GetValue<ChatMessageContent>()!.GetVistaReport());
            context.Result = new(context.Result, "replaced");
        }));

        var result = await kernel.InvokePromptAsync(Texts.SummaryRequest, cancellationToken: Clients.Token);

        Assert.Equal(GapVerdict.Unsupported, result.GetVistaReport()!.Gap!.Verdict);
        Assert.Equal((Texts.SummaryRequest, "chatcmpl-1"), (result.RenderedPrompt, result.Metadata!["Id"]));
    }

    [Fact]
    public async Task StreamOfStrings_IsCheckedAndLeavesTheCurrentActivity()
    {
        using var recorder = new Recorder();
        var kernel = new Provider(Texts.CarelessSummary).Kernel().AddVista(recorder.Watch).Build();

        await foreach (var _ in kernel.InvokePromptStreamingAsync<string>(Texts.SummaryRequest, cancellationToken: Clients.Token))
        {
            Assert.Same(recorder.Root, Activity.Current);
        }

        Assert.Equal((Texts.CarelessSummary, GapVerdict.Unsupported), (recorder.Only.Answer!.Text, recorder.Only.Gap!.Verdict));
    }

    [Fact]
    public async Task StreamAbandoned_EndsItsExchange()
    {
        using var recorder = new Recorder();
        var kernel = new Provider(Texts.GoodSummary).Kernel().AddVista(recorder.Watch).AddVistaToChatCompletion().Build();

        await kernel.InvokePromptStreamingAsync(Texts.SummaryRequest, cancellationToken: Clients.Token).FirstAsync(Clients.Token);

        Assert.Equal(AnswerKind.Cut, recorder.Only.Answer!.Kind);
    }

    [Theory, InlineData(false), InlineData(true)]
    public async Task ProviderFails_ItsExceptionReachesTheCaller(bool stream)
    {
        using var recorder = new Recorder();
        var provider = new Provider(Reply.Failure);

        var expected = await Record.ExceptionAsync(() => provider.Kernel().Build().AskAsync(stream, Texts.Question));
        await Assert.ThrowsAsync(
            expected!.GetType(), () => provider.Kernel().AddVista(recorder.Watch).Build().AskAsync(stream, Texts.Question));

        Assert.Equal(expected.GetType().FullName, recorder.Only.Answer!.ErrorType);
    }

    [Fact]
    public async Task CancelledAfterRendering_PropagatesAndEndsTheExchange()
    {
        using var recorder = new Recorder();
        using var cancellation = new CancellationTokenSource();
        var kernel = new Provider().Kernel().AddVista(recorder.Watch).Build();
        kernel.PromptRenderFilters.Add(new RenderFilter(async (context, next) =>
        {
            await next(context);
            await cancellation.CancelAsync();
        }));

        await Assert.ThrowsAnyAsync<OperationCanceledException>(
            () => kernel.InvokePromptAsync("Hi", cancellationToken: cancellation.Token));

        Assert.Equal(AnswerKind.Cut, recorder.Only.Answer!.Kind);
    }

    [Theory, InlineData(0), InlineData(1)]
    public async Task CacheAnswersInsteadOfTheModel_NothingIsCounted(int position)
    {
        using var recorder = new Recorder();
        var kernel = new Provider().Kernel().AddVista(recorder.Watch).Build();
        kernel.PromptRenderFilters.Insert(position, new RenderFilter(async (context, next) =>
        {
            await next(context);
            context.Result = new(context.Function, "cached");
        }));

        var result = await kernel.InvokePromptAsync(Texts.Question, cancellationToken: Clients.Token);

        Assert.Equal(("cached", null), (result.ToString(), result.GetVistaReport()));
        Assert.Empty(recorder.Spans);
    }

    [Fact]
    public async Task NativeFunction_PassesUntouched()
    {
        using var recorder = new Recorder();
        var kernel = new Provider().Kernel().AddVista(recorder.Watch).Build();
        var function = kernel.CreateFunctionFromMethod(() => AsyncEnumerable.Range(1, 3));

        Assert.Equal([1, 2, 3], await kernel.InvokeStreamingAsync<int>(function, null, Clients.Token).ToListAsync(Clients.Token));
        Assert.Null((await kernel.InvokeAsync(function, null, Clients.Token)).Metadata);
        Assert.Empty(recorder.Spans);
    }

    [Fact]
    public async Task DirectCallWithoutTheDecorator_IsNotSeen()
    {
        using var recorder = new Recorder();
        var provider = new Provider();

        await provider.Kernel().AddVista(recorder.WatchAndStrip).Build().ChatAsync(false, new(Texts.Question, AuthorRole.User));

        Assert.Equal([Texts.Question], provider.Only.Texts);
        Assert.Empty(recorder.Spans);
    }
}
