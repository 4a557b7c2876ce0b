using Google.GenAI;
using Google.GenAI.Types;

namespace Vista.Yarp.Tests.Clients;

public sealed class GoogleClientTests(ClientRig rig) : IClassFixture<ClientRig>
{
    [Fact]
    public async Task Plain_IsTheSame() => Assert.Equal(Samples.Reply, await rig.CompareAsync(Samples.Gemini.Plain, AskAsync));

    [Fact]
    public async Task Streamed_IsTheSame() => Assert.Equal(Samples.Reply, await rig.CompareAsync(
        Samples.Gemini.Stream,
        "text/event-stream",
        async address => string.Concat(await Connect(address).GenerateContentStreamAsync("m1", Samples.Question, cancellationToken: Cancel)
            .Select(update => LastPart(update).Text).ToListAsync(Cancel))));

    [Fact]
    public async Task ToolCall_IsTheSame() => Assert.Equal("weather Oslo", await rig.CompareAsync(
        Samples.Gemini.ToolCall,
        async address =>
        {
            var config = new GenerateContentConfig { Tools = [new() { FunctionDeclarations = [new() { Name = "weather" }] }] };
            var call = LastPart(await Connect(address).GenerateContentAsync("m1", Samples.Question, config, Cancel)).FunctionCall!;
            return $"{call.Name} {call.Args!["city"]}";
        }));

    [Fact]
    public Task VistasError_IsReadable() => ClientRig.AssertShowsErrorAsync(AskAsync);

    private static Models Connect(string address) =>
        new Client(vertexAI: false, apiKey: "test-key", httpOptions: new() { BaseUrl = address }).Models;

    private static Part LastPart(GenerateContentResponse response) => response.Candidates![0].Content!.Parts![^1];

    private static async Task<string> AskAsync(string address) =>
        LastPart(await Connect(address).GenerateContentAsync("m1", Samples.Question, cancellationToken: Cancel)).Text!;
}
