using Anthropic;
using Anthropic.Models.Messages;

namespace Vista.Yarp.Tests.Clients;

public sealed class AnthropicClientTests(ClientRig rig) : IClassFixture<ClientRig>
{
    private static readonly MessageCreateParams Request = new()
    {
        Model = "m1",
        MaxTokens = 100,
        System = Samples.Instructions,
        Messages = [new UserMessageParam { Content = Samples.Question }],
    };

    [Fact]
    public async Task Plain_IsTheSame() => Assert.Equal(Samples.Reply, await rig.CompareAsync(Samples.Anthropic.Plain, AskAsync));

    [Fact]
    public async Task Streamed_IsTheSame() => Assert.Equal(Samples.Reply, await rig.CompareAsync(
        Samples.Anthropic.Stream, "text/event-stream", address => StreamAsync(Connect(address))));

    [Fact]
    public async Task ToolCall_IsTheSame() => Assert.Equal("weather Oslo", await rig.CompareAsync(
        Samples.Anthropic.ToolCall,
        async address =>
        {
            var request = Request with { Tools = [new Tool { Name = "weather", InputSchema = new() }] };
            var message = await Connect(address).Messages.Create(request, Cancel);
            return message.Content[0].TryPickToolUse(out var call) ? $"{call.Name} {call.Input["city"]}" : "";
        }));

    [Fact]
    public Task VistasError_IsReadable() => ClientRig.AssertShowsErrorAsync(AskAsync);

    internal static async Task<string> AskAsync(IAnthropicClient client) =>
        (await client.Messages.Create(Request, Cancel)).Content[^1].TryPickText(out var block) ? block.Text : "";

    internal static async Task<string> StreamAsync(IAnthropicClient client) =>
        string.Concat(await client.Messages.CreateStreaming(Request, Cancel)
            .Select(update => update.TryPickContentBlockDelta(out var block) && block.Delta.TryPickText(out var text) ? text.Text : "")
            .ToListAsync(Cancel));

    private static AnthropicClient Connect(string address) => new() { BaseUrl = address, ApiKey = "test-key", AuthToken = null };

    private static Task<string> AskAsync(string address) => AskAsync(Connect(address));
}
