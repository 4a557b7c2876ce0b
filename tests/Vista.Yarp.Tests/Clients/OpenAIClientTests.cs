using System.ClientModel;
using OpenAI;
using OpenAI.Chat;

namespace Vista.Yarp.Tests.Clients;

public sealed class OpenAIClientTests(ClientRig rig) : IClassFixture<ClientRig>
{
    private static readonly ChatMessage[] Messages = [new SystemChatMessage(Samples.Instructions), new UserChatMessage(Samples.Question)];

    [Fact]
    public async Task Plain_IsTheSame() => Assert.Equal(Samples.Reply, await rig.CompareAsync(Samples.OpenAIChat.Plain, AskAsync));

    [Fact]
    public async Task Streamed_IsTheSame() => Assert.Equal(Samples.Reply, await rig.CompareAsync(
        Samples.OpenAIChat.Stream,
        "text/event-stream",
        async address => string.Concat(await Connect(address).CompleteChatStreamingAsync(Messages, cancellationToken: Cancel)
            .SelectMany(update => update.ContentUpdate).Select(part => part.Text).ToListAsync(Cancel))));

    [Fact]
    public async Task ToolCall_IsTheSame() => Assert.Equal("""weather {"city":"Oslo"}""", await rig.CompareAsync(
        Samples.OpenAIChat.ToolCall,
        async address =>
        {
            var options = new ChatCompletionOptions { Tools = { ChatTool.CreateFunctionTool("weather", "Gives the weather in a city.") } };
            var call = (await Connect(address).CompleteChatAsync(Messages, options, Cancel)).Value.ToolCalls.Single();
            return $"{call.FunctionName} {call.FunctionArguments}";
        }));

    // The Responses client is marked as experimental.
#pragma warning disable OPENAI001
    [Fact]
    public async Task Responses_AreTheSame() => Assert.Equal(Samples.Reply, await rig.CompareAsync(
        Samples.OpenAIResponses.Plain,
        async address => (await Open(address).GetResponsesClient().CreateResponseAsync("m1", Samples.Question, cancellationToken: Cancel))
            .Value.GetOutputText()));
#pragma warning restore OPENAI001

    [Fact]
    public Task VistasError_IsReadable() => ClientRig.AssertShowsErrorAsync(AskAsync);

    private static OpenAIClient Open(string address) =>
        new(new ApiKeyCredential("test-key"), new() { Endpoint = new Uri($"{address}/v1") });

    private static ChatClient Connect(string address) => Open(address).GetChatClient("m1");

    private static async Task<string> AskAsync(string address) =>
        (await Connect(address).CompleteChatAsync(Messages, cancellationToken: Cancel)).Value.Content[0].Text;
}
