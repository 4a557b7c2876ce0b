using OllamaSharp;
using OllamaSharp.Models;
using OllamaSharp.Models.Chat;

namespace Vista.Yarp.Tests.Clients;

public sealed class OllamaClientTests(ClientRig rig) : IClassFixture<ClientRig>
{
    private const string Lines = "application/x-ndjson";

    [Fact]
    public async Task Plain_IsTheSame() =>
        Assert.Equal(Samples.Reply, await rig.CompareAsync(Samples.OllamaChat.Plain, address => AskAsync(address, stream: false)));

    [Fact]
    public async Task Streamed_IsTheSame() =>
        Assert.Equal(Samples.Reply, await rig.CompareAsync(Samples.OllamaChat.Stream, Lines, address => AskAsync(address, stream: true)));

    [Fact]
    public async Task Generate_IsTheSame() => Assert.Equal(Samples.Reply, await rig.CompareAsync(
        Samples.OllamaGenerate.Stream,
        Lines,
        async address => string.Concat(await Connect(address)
            .GenerateAsync(new GenerateRequest { Model = "m1", Prompt = Samples.Question }, Cancel)
            .Select(update => update!.Response).ToListAsync(Cancel))));

    [Fact]
    public async Task ToolCall_IsTheSame() => Assert.Equal("weather Oslo", await rig.CompareAsync(
        Samples.OllamaChat.ToolCall,
        async address =>
        {
            var request = Request(stream: false);
            request.Tools = [new Tool { Function = new() { Name = "weather" } }];
            var answer = await Connect(address).ChatAsync(request, Cancel).SingleAsync(Cancel);
            var call = answer!.Message.ToolCalls!.Single().Function!;
            return $"{call.Name} {call.Arguments!["city"]}";
        }));

    // This client shows the body of a 400 only.
    [Fact]
    public async Task VistasError_IsReadable()
    {
        await using var proxy = await TestProxy.StartAsync();
        using var client = new OllamaApiClient(proxy.Address) { DefaultRequestHeaders = { ["x-vista-strip"] = "hard" } };

        var error = await Assert.ThrowsAnyAsync<Exception>(
            async () => await client.ChatAsync(Request(stream: true), Cancel).ToListAsync(Cancel));

        Assert.StartsWith("Vista: The header x-vista-strip must be one of", error.Message);
    }

    private static OllamaApiClient Connect(string address) => new($"{address}/");

    private static ChatRequest Request(bool stream) =>
        new() { Model = "m1", Stream = stream, Messages = [new(ChatRole.User, Samples.Question)] };

    private static async Task<string> AskAsync(string address, bool stream) => string.Concat(
        await Connect(address).ChatAsync(Request(stream), Cancel)
            .Select(update => update!.Message.Content).ToListAsync(Cancel));
}
