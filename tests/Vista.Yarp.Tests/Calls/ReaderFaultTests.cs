using Vista.Yarp.Answers;
using Vista.Yarp.Calls;
using Vista.Yarp.Formats;
using Vista.Yarp.Json;
using Vista.Yarp.Memory;
using Vista.Yarp.Requests;
using Vista.Yarp.Settings;
using Yarp.ReverseProxy.Model;

namespace Vista.Yarp.Tests.Calls;

public sealed class ReaderFaultTests : IExchangeObserver
{
    private ExchangeReport? _report;

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public async Task ReaderThatThrows_LeavesTheBodyIntactAndIsNamed(bool failsOnTheRequest)
    {
        var body = Samples.Chat(Samples.Question);
        var context = new DefaultHttpContext { Request = { Body = new MemoryStream(Encoding.UTF8.GetBytes(body)) } };
        context.Features.Set<IReverseProxyFeature>(new ReverseProxyFeature { AllDestinations = [] });
        var generation = new Generation(new BrokenFormat(failsOnTheRequest), "openai", "chat");
        using var starter = new CallStarter(context, generation, RouteSettings.Create(new()), default, new MemoryBudget(() => 1 << 20));
        using var answer = new HttpResponseMessage();

        await starter.ReadAsync();
        using var call = starter.Begin(new VistaPipeline(observers: [this]))!;
        call.OnAnswering(answer);
        call.Observe(Encoding.UTF8.GetBytes(Samples.OpenAIChat.Plain));
        call.Complete();

        Assert.Equal(body, await new StreamReader(context.Request.Body).ReadToEndAsync(Cancel));
        Assert.Contains("fault", _report!.Skipped);
        Assert.Equal((AnswerKind.Unread, null), (_report.Answer!.Kind, _report.Answer.ErrorType));
    }

    void IExchangeObserver.OnCompleted(ExchangeReport report) => _report = report;

    private sealed class BrokenFormat(bool failsOnTheRequest) : IWireFormat
    {
        public Generation? Match(ReadOnlySpan<char> path) => null;

        public void ReadRequestField(ref JsonCursor json, Prompt prompt) => FailIf(failsOnTheRequest);

        public void ReadAnswer(ref JsonCursor json, AnswerDraft answer) => FailIf(!failsOnTheRequest);

        private static void FailIf(bool fails) => ObjectDisposedException.ThrowIf(fails, typeof(BrokenFormat));
    }
}
