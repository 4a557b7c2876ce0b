using Microsoft.Extensions.AI;
using Vista.Exchanges;

namespace Vista.Extensions.AI.Tests;

public sealed class LayerTests
{
    [Fact]
    public void TheTestPrompt_WouldShowASecondStripping() => Texts.Stripped(Texts.Stripped(Texts.Question));

    [Theory, InlineData(false), InlineData(true)]
    public async Task TwoLayers_StripAndCountOnce(bool stream)
    {
        using var recorder = new Recorder();
        var provider = new Provider();

        await provider.Pipeline().UseVista(recorder.WatchAndStrip).UseVista(recorder.WatchAndStrip).Build()
            .AskAsync(stream, Texts.Question);

        Assert.Equal([Texts.Stripped(Texts.Question)], provider.Only.Texts);
        Assert.Equal(Texts.Question, recorder.Only.Messages[0].Text);
    }

    [Fact]
    public async Task PromptRewrittenBetweenLayers_IsStillOneCall()
    {
        using var recorder = new Recorder();
        var provider = new Provider();
        static string Redact(string text) => text.Replace("leaves", "[redacted]", StringComparison.Ordinal) + " Be brief.";
        var client = provider.Pipeline()
            .UseVista(recorder.WatchAndStrip)
            .Use((messages, options, next, token) => next([new(ChatRole.User, Redact(messages.Single().Text))], options, token))
            .UseVista(recorder.WatchAndStrip);

        await client.Build().AskAsync(false, Texts.Question);

        Assert.Equal([Redact(Texts.Stripped(Texts.Question))], provider.Only.Texts);
        Assert.Single(recorder.Spans);
    }

    [Fact]
    public async Task SideCallBetweenLayers_IsACallOfItsOwn()
    {
        using var recorder = new Recorder();
        var provider = new Provider();
        var client = provider.Pipeline()
            .UseVista(recorder.WatchAndStrip)
            .Use(async (messages, options, next, token) =>
            {
                await next([new(ChatRole.User, Texts.Source)], options, token);
                await next(messages, options, token);
            })
            .UseVista(recorder.WatchAndStrip);

        await client.Build().AskAsync(false, Texts.Question);

        Assert.Equal([Texts.Stripped(Texts.Source), Texts.Stripped(Texts.Question)], provider.Requests.Select(request => request.Texts[0]));
        Assert.Equal([Texts.Source, Texts.Question], recorder.Reports.Select(report => report.Messages[0].Text));
    }

    [Theory]
    [InlineData(false, false), InlineData(false, true), InlineData(true, false), InlineData(true, true)]
    public async Task ToolLoop_EachRequestIsAnExchangeWithTheSameStrippedPrompt(bool stream, bool alsoOutside)
    {
        using var recorder = new Recorder();
        var provider = new Provider(Reply.Calling("lookup"), Reply.Calling("lookup"), "Pigments.");
        var pipeline = alsoOutside ? provider.Pipeline().UseVista(recorder.WatchAndStrip) : provider.Pipeline();
        var client = pipeline.UseFunctionInvocation().UseVista(recorder.WatchAndStrip).Build();

        await client.AskAsync(stream, Texts.Question, new() { Tools = [AIFunctionFactory.Create(() => Texts.Source, "lookup")] });

        Assert.Equal([1, 3, 5], provider.Requests.Select(request => request.Texts.Length));
        Assert.All(provider.Requests, request => Assert.Equal(Texts.Stripped(Texts.Question), request.Texts[0]));
        Assert.Equal([AnswerKind.ToolCall, AnswerKind.ToolCall, AnswerKind.Text], recorder.Reports.Select(report => report.Answer!.Kind));
        Assert.Equal([1, 3, 5], recorder.Reports.Select(report => report.Messages.Count));
        Assert.All(recorder.Reports, report => Assert.Equal(Reply.InputTokens, report.Answer!.InputTokens));
        Assert.Equal([recorder.Root, recorder.Root, recorder.Root], recorder.Spans.Select(span => span.Parent));
    }

    [Theory, InlineData(false), InlineData(true)]
    public async Task ToolLoopBelowTheOnlyLayer_IsOneExchangeWithTheLastText(bool stream)
    {
        using var recorder = new Recorder();
        var provider = new Provider(new Reply("Let me look.", ["lookup"]), "Pigments.");
        var client = provider.Pipeline().UseVista(recorder.Watch).UseFunctionInvocation().Build();

        await client.AskAsync(stream, Texts.Question, new() { Tools = [AIFunctionFactory.Create(() => Texts.Source, "lookup")] });

        var answer = recorder.Only.Answer!;
        Assert.Equal((AnswerKind.Text, "Pigments.", 2 * Reply.InputTokens), (answer.Kind, answer.Text, (int?)answer.InputTokens));
    }

    [Theory, InlineData(false), InlineData(true)]
    public async Task ToolThatAsksTheSameQuestion_MakesACallOfItsOwn(bool stream)
    {
        using var recorder = new Recorder();
        var provider = new Provider(Reply.Calling("ask"), "Inner.", "Outer.");
        var client = provider.Pipeline().UseVista(recorder.WatchAndStrip).UseFunctionInvocation().Build();
        var tool = AIFunctionFactory.Create(async () => (await client.AskAsync(false, Texts.Question)).Text, "ask");

        await client.AskAsync(stream, Texts.Question, new() { Tools = [tool] });

        Assert.All(provider.Requests, request => Assert.Equal(Texts.Stripped(Texts.Question), request.Texts[0]));
        Assert.Equal(["Inner.", "Outer."], recorder.Reports.Select(report => report.Answer!.Text));
    }

    [Fact]
    public async Task CallMadeWhileReadingAStream_IsACallOfItsOwn()
    {
        using var recorder = new Recorder();
        var client = new Provider("Streamed.", "Between.").Pipeline().UseVista(recorder.Watch).Build();

        await foreach (var _ in client.GetStreamingResponseAsync(Texts.Question, cancellationToken: Clients.Token).Take(1))
        {
            await client.AskAsync(false, Texts.Question);
        }

        Assert.Equal(["Between.", "Streamed."], recorder.Reports.Select(report => report.Answer!.Text));
    }
}
