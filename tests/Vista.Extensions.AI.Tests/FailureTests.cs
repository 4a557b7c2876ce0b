using System.ClientModel;
using System.Diagnostics;
using System.Threading.Channels;
using Microsoft.Extensions.AI;
using Vista.Exchanges;

namespace Vista.Extensions.AI.Tests;

public sealed class FailureTests
{
    [Theory, InlineData(false), InlineData(true)]
    public async Task ProviderFails_ItsExceptionReachesTheCaller(bool stream)
    {
        using var recorder = new Recorder();
        var client = new Provider(Reply.Failure).Pipeline().UseVista(recorder.Watch).UseVista().Build();

        await Assert.ThrowsAsync<ClientResultException>(() => client.AskAsync(stream, Texts.Question));

        Assert.Equal(
            (AnswerKind.Error, typeof(ClientResultException).FullName), (recorder.Only.Answer!.Kind, recorder.Only.Answer.ErrorType));
    }

    [Theory, InlineData(false), InlineData(true)]
    public async Task CallbackThrows_TheCallSucceeds(bool stream)
    {
        var client = new Provider().Pipeline().UseVista(options => options.OnReport = _ => throw new OperationCanceledException()).Build();

        Assert.Equal("Done.", (await client.AskAsync(stream, Texts.Question)).Text);
    }

    [Fact]
    public async Task PromptCannotBeRead_GoesOutWholeAndTheFaultIsNamed()
    {
        var provider = new Provider();
        var client = provider.Pipeline().UseVista(Texts.Strip).Use(inner => new Secretive(inner)).Build();

        var response = await client.AskAsync(false, Texts.Question);

        Assert.Equal([Texts.Question], provider.Only.Texts);
        Assert.Contains("fault", response.GetVistaReport()!.Skipped);
    }

    [Theory, InlineData(false), InlineData(true)]
    public async Task StreamLeftEarly_ChunkCameAtOnceAndTheExchangeEndsAsCut(bool cancel)
    {
        using var recorder = new Recorder();
        using var cancellation = new CancellationTokenSource();
        var updates = Channel.CreateUnbounded<ChatResponseUpdate>();
        var update = new ChatResponseUpdate(ChatRole.Assistant, "The city");
        updates.Writer.TryWrite(update);
        var client = new Provider().Pipeline().UseVista(recorder.Watch)
            .Use(null, (_, _, _, token) => updates.Reader.ReadAllAsync(token)).Build();

        var answer = client.GetStreamingResponseAsync(Texts.SummaryRequest, null, Clients.Token);
        await using (var stream = answer.GetAsyncEnumerator(cancellation.Token))
        {
            Assert.True(await stream.MoveNextAsync());
            Assert.Same(update, stream.Current);
            Assert.Empty(recorder.Reports);
            if (cancel)
            {
                await cancellation.CancelAsync();
                await Assert.ThrowsAnyAsync<OperationCanceledException>(async () => await stream.MoveNextAsync());
            }
        }

        Assert.Equal((AnswerKind.Cut, GapVerdict.Skipped), (recorder.Only.Answer!.Kind, recorder.Only.Gap!.Verdict));
    }

    [Fact]
    public async Task Span_IsCurrentBelowVistaAndNeverAbove()
    {
        using var recorder = new Recorder();
        List<Activity> below = [];
        var client = new Provider(Texts.Source).Pipeline().UseVista().Use((messages, options, next, token) =>
        {
            below.Add(Activity.Current!);
            return next(messages, options, token);
        }).Build();

        var pending = client.AskAsync(false, Texts.Question);
        Assert.Same(recorder.Root, Activity.Current);
        await pending;
        await foreach (var _ in client.GetStreamingResponseAsync(Texts.Question, cancellationToken: Clients.Token))
        {
            Assert.Same(recorder.Root, Activity.Current);
        }

        Assert.Same(recorder.Root, Activity.Current);
        Assert.Equal(recorder.Spans, below);
    }

    private sealed class Secretive(IChatClient inner) : DelegatingChatClient(inner)
    {
        public override object? GetService(Type serviceType, object? serviceKey = null) => throw new NotSupportedException();
    }
}
