using Microsoft.Extensions.AI;
using Microsoft.SemanticKernel;
using Vista.Exchanges;

namespace Vista.SemanticKernel.Tests;

public sealed class NestingTests
{
    private const string Filter = "filter";
    private const string Decorator = "filter and decorator";
    private const string Middleware = "filter and middleware";

    public static MatrixTheoryData<string, bool> TwoLayers => new([Decorator, Middleware], [false, true]);

    public static MatrixTheoryData<string, bool> AnyLayers => new([Filter, Decorator, Middleware], [false, true]);

    [Theory, MemberData(nameof(TwoLayers))]
    public async Task TwoLayers_StripAndCountOnce(string layers, bool stream)
    {
        using var recorder = new Recorder();
        var provider = new Provider();

        await Build(provider, layers, recorder).AskAsync(stream, $"<message role='user'>{Texts.Question}</message>");

        Assert.Equal([Texts.Stripped(Texts.Question)], provider.Only.Texts);
        var request = recorder.Only.Request;
        Assert.Equal(("kernel", "openai", Provider.Model), (request.Route, request.Provider, request.Model));
    }

    [Theory, MemberData(nameof(AnyLayers))]
    public async Task PromptCalledFromATemplate_IsACallOfItsOwn(string layers, bool stream)
    {
        using var recorder = new Recorder();
        var provider = new Provider("Inner.", "Outer.");
        var kernel = Build(provider, layers, recorder)
            .WithTool(KernelFunctionFactory.CreateFromPrompt(Texts.Question, functionName: "ask"));

        await kernel.AskAsync(stream, Texts.Question + "\n\n{{tools.ask}}");

        Assert.Equal(
            [Texts.Stripped(Texts.Question), Texts.Stripped(Texts.Question + "\n\nInner.")],
            provider.Requests.Select(request => request.Texts[0]));
        Assert.Equal(["Inner.", "Outer."], recorder.Reports.Select(report => report.Answer!.Text));
    }

    [Theory, MemberData(nameof(AnyLayers))]
    public async Task PromptCalledAsATool_IsACallOfItsOwn(string layers, bool stream)
    {
        using var recorder = new Recorder();
        var provider = new Provider(Reply.Calling(ToolName(layers, "ask")), "Inner.", "Outer.");
        var kernel = Build(provider, layers, recorder)
            .WithTool(KernelFunctionFactory.CreateFromPrompt(Texts.Question, functionName: "ask"));

        await kernel.AskAsync(stream, Texts.Question, new(Kernels.AutoTools));

        Assert.Equal([1, 1, 3], provider.Requests.Select(request => request.Texts.Length));
        Assert.All(provider.Requests, request => Assert.Equal(Texts.Stripped(Texts.Question), request.Texts[0]));
        Assert.Equal(
            layers == Filter ? ["Inner.", "Outer."] : ["", "Inner.", "Outer."], recorder.Reports.Select(report => report.Answer!.Text));
    }

    [Theory, MemberData(nameof(TwoLayers))]
    public async Task ToolLoop_LaterRequestsAreExchangesOfTheirOwn(string layers, bool stream)
    {
        using var recorder = new Recorder();
        var lookup = ToolName(layers, "lookup");
        var provider = new Provider(Reply.Calling(lookup, lookup), Reply.Calling(lookup), "Pigments.");

        await Build(provider, layers, recorder).WithLookup().AskAsync(stream, Texts.Question, new(Kernels.AutoTools));

        Assert.Equal([1, 4, 6], provider.Requests.Select(request => request.Texts.Length));
        Assert.All(provider.Requests, request => Assert.Equal(Texts.Stripped(Texts.Question), request.Texts[0]));
        Assert.Contains(Texts.Source, provider.Requests[2].Texts[^1], StringComparison.Ordinal);
        Assert.Equal([AnswerKind.ToolCall, AnswerKind.ToolCall, AnswerKind.Text], recorder.Reports.Select(report => report.Answer!.Kind));
        Assert.All(recorder.Reports, report => Assert.Equal(Reply.InputTokens, report.Answer!.InputTokens));
        Assert.Equal(3, recorder.Spans.Count);
    }

    [Theory, MemberData(nameof(AnyLayers))]
    public async Task ConcurrentInvocations_EachGetTheirOwnOptionsAndReport(string layers, bool stream)
    {
        using var recorder = new Recorder();
        var provider = new Provider();
        var kernel = Build(provider, layers, recorder);
        var function = kernel.CreateFunctionFromPrompt("{{$q}}");
        var questions = Enumerable.Range(0, 12).Select(number => $"{Texts.Question}\n\n{number}").ToArray();

        await Task.WhenAll(questions.Select(async (question, number) =>
        {
            List<ExchangeReport> reports = [];
            var arguments = new KernelArguments { ["q"] = question }
                .WithVista(options => (options.OnReport, options.Strip) = (reports.Add, number % 2 == 0 ? StripLevel.Off : Texts.Level));
            await (stream
                ? kernel.InvokeStreamingAsync(function, arguments, Clients.Token).CountAsync(Clients.Token).AsTask()
                : (Task)kernel.InvokeAsync(function, arguments, Clients.Token));
            Assert.Equal(question, Assert.Single(reports).Messages[0].Text);
        }));

        Assert.Equal(
            questions.Select((question, number) => number % 2 == 0 ? question : Texts.Stripped(question)).Order(),
            provider.Requests.Select(request => request.Texts[0]).Order());
    }

    [Fact]
    public async Task Override_ReachesNestedFunctionsOnce()
    {
        var (provider, reports) = (new Provider(), new List<ExchangeReport>());
        var kernel = provider.Kernel().AddVista().Build()
            .WithTool(KernelFunctionFactory.CreateFromPrompt(Texts.Source, functionName: "ask"));

        await kernel.AskAsync(
            false, "{{tools.ask}}", new KernelArguments().WithVista(Texts.Strip).WithVista(options => options.OnReport += reports.Add));

        Assert.Equal([Texts.Stripped(Texts.Source)], provider.Requests[0].Texts);
        Assert.Equal(2, reports.Count);
    }

    private static string ToolName(string layers, string function) => layers == Middleware ? $"tools_{function}" : $"tools-{function}";

    private static Kernel Build(Provider provider, string layers, Recorder recorder) => (layers switch
    {
        Filter => provider.Kernel(),
        Decorator => provider.Kernel().AddVistaToChatCompletion(),
        _ => provider.Pipeline().UseKernelFunctionInvocation().UseVista(recorder.WatchAndStrip).Kernel(),
    }).AddVista(recorder.WatchAndStrip).Build();
}
