using Microsoft.Agents.AI.Workflows;
using Microsoft.Extensions.AI;
using Vista.Extensions.AI.Tests.Sdks;

namespace Vista.Extensions.AI.Tests;

public sealed class AgentTests
{
    public static MatrixTheoryData<Sdk, bool> Cases => new(Enum.GetValues<Sdk>(), [false, true]);

    [Theory, MemberData(nameof(Cases))]
    public async Task Workflow_SecondAgentsPromptIsStrippedToo(Sdk sdk, bool stream)
    {
        using var recorder = new Recorder();
        var provider = new Provider(Replies.Saying(sdk, Texts.Question));
        var client = provider.Pipeline(sdk).UseVista(recorder.WatchAndStrip).Build();
        var workflow = AgentWorkflowBuilder.BuildSequential(client.AsAIAgent(name: "writer"), client.AsAIAgent(Texts.System, "editor"));

        await using var run = await InProcessExecution.RunStreamingAsync(
            workflow, new ChatMessage(ChatRole.User, "Hello."), cancellationToken: Clients.Token);
        await run.TrySendMessageAsync(new TurnToken(emitEvents: stream));
        await run.WatchStreamAsync(Clients.Token).ToListAsync(Clients.Token);

        Assert.Equal([stream, stream], recorder.Reports.Select(report => report.Request.IsStreaming));
        Assert.DoesNotContain("raw", recorder.Reports[1].Skipped);
        Assert.Contains(Texts.Stripped(Texts.System), provider.Requests[1].Body, StringComparison.Ordinal);
        Assert.Contains(Texts.Stripped(Texts.Question), provider.Requests[1].Body, StringComparison.Ordinal);
    }

    [Fact]
    public async Task StampedMessageWithARequestObject_IsStillSentWhole()
    {
        var provider = new Provider();
        var raw = new OpenAI.Chat.UserChatMessage(Texts.Question);
        var message = new ChatMessage(ChatRole.User, Texts.Question) { MessageId = "1", RawRepresentation = raw };

        var response = await provider.Pipeline().UseVista(Texts.Strip).Build().AskAsync(false, [message]);

        Assert.Equal([Texts.Question], provider.Only.Texts);
        Assert.Contains("raw", response.GetVistaReport()!.Skipped);
    }
}
