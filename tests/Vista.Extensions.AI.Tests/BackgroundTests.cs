using Microsoft.Extensions.AI;
using Vista.Exchanges;
using Vista.Extensions.AI.Tests.Sdks;

namespace Vista.Extensions.AI.Tests;

public sealed class BackgroundTests
{
    [Theory, InlineData(false, AnswerKind.Unread), InlineData(true, AnswerKind.Cut)]
    public async Task BackgroundJob_IsOneUncheckedExchangeHoweverOftenItIsPolled(bool stream, AnswerKind kind)
    {
        using var recorder = new Recorder();
        var running = Replies.Response("queued");
        var provider = new Provider(running, running, Replies.Saying(Sdk.Responses, Texts.GoodSummary));
        var client = provider.Pipeline(Sdk.Responses).UseVista(recorder.Watch).Build();
        var options = new ChatOptions { AllowBackgroundResponses = true }.WithVista(vista => vista.Gaps.Reaction = GapReaction.Retry);

        var text = await FetchAsync([new(ChatRole.User, Texts.SummaryRequest)]) + await FetchAsync([]) + await FetchAsync([]);

        Assert.Equal(Texts.GoodSummary, text);
        Assert.Equal([true, false, false], provider.Requests.Select(request => request.Json.TryGetProperty("input", out _)));
        Assert.Equal((kind, GapVerdict.Skipped), (recorder.Only.Answer!.Kind, recorder.Only.Gap!.Verdict));

        async Task<string> FetchAsync(ChatMessage[] messages)
        {
            if (stream)
            {
                var updates = await client.GetStreamingResponseAsync(messages, options, Clients.Token).ToArrayAsync(Clients.Token);
                options.ContinuationToken = updates[^1].ContinuationToken;
                return updates.ToChatResponse().Text;
            }

            var response = await client.GetResponseAsync(messages, options, Clients.Token);
            options.ContinuationToken = response.ContinuationToken;
            return response.Text;
        }
    }

    [Fact]
    public async Task BackgroundStreamReadToItsEnd_IsChecked()
    {
        using var recorder = new Recorder();
        var provider = new Provider(Replies.Saying(Sdk.Responses, Texts.GoodSummary));
        var client = provider.Pipeline(Sdk.Responses).UseVista(recorder.Watch).Build();

        await client.AskAsync(true, Texts.SummaryRequest, new() { AllowBackgroundResponses = true });

        Assert.Equal(GapVerdict.Pass, recorder.Only.Gap!.Verdict);
    }

    [Fact]
    public async Task JobThatEndsAtOnceAndFailsItsCheck_IsRetriedInTheForeground()
    {
        var provider = new Provider(Replies.Saying(Sdk.Responses, Texts.Nonsense), Replies.Saying(Sdk.Responses, Texts.GoodSummary));
        var client = provider.Pipeline(Sdk.Responses).UseVista(options => options.Gaps.Reaction = GapReaction.Retry).Build();

        var response = await client.AskAsync(false, Texts.SummaryRequest, new() { AllowBackgroundResponses = true });

        Assert.Equal(Texts.GoodSummary, response.Text);
        Assert.Equal([true, false], provider.Requests.Select(request => request.Json.TryGetProperty("background", out _)));
    }
}
