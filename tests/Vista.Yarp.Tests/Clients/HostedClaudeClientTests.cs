using Anthropic.Bedrock;
using Anthropic.Vertex;

namespace Vista.Yarp.Tests.Clients;

public sealed class HostedClaudeClientTests : IClassFixture<ClientRig>
{
    private readonly ClientRig _rig;

    public HostedClaudeClientTests(ClientRig rig) => (_rig, rig.Prefix) = (rig, "");

    [Fact]
    public async Task VertexPlain_IsTheSame() => Assert.Equal(
        Samples.Reply, await _rig.CompareAsync(Samples.Anthropic.Plain, address => AnthropicClientTests.AskAsync(Vertex(address))));

    [Fact]
    public async Task VertexStreamed_IsTheSame() => Assert.Equal(Samples.Reply, await _rig.CompareAsync(
        Samples.Anthropic.Stream, "text/event-stream", address => AnthropicClientTests.StreamAsync(Vertex(address))));

    [Fact]
    public async Task BedrockPlain_IsTheSame() => Assert.Equal(
        Samples.Reply, await _rig.CompareAsync(Samples.Anthropic.Plain, address => AnthropicClientTests.AskAsync(Bedrock(address))));

    [Fact]
    public async Task BedrockStreamed_IsTheSame() => Assert.Equal(Samples.Reply, await _rig.CompareAsync(
        Samples.BedrockInvoke.Stream, "application/vnd.amazon.eventstream", address => AnthropicClientTests.StreamAsync(Bedrock(address))));

    private static AnthropicVertexClient Vertex(string address) =>
        new(new Credentials()) { BaseUrl = address, HttpClient = new(new LoopbackOnly()) };

    private static AnthropicBedrockClient Bedrock(string address) =>
        new(new Credentials()) { BaseUrl = address, HttpClient = new(new LoopbackOnly()) };

    private static Task CheckAsync(HttpRequestMessage request)
    {
        Assert.True(request.RequestUri!.IsLoopback, $"The client ignored its base URL: {request.RequestUri}");
        return Task.CompletedTask;
    }

    private sealed class Credentials : IAnthropicVertexCredentials, IAnthropicBedrockCredentials
    {
        public string Region => "r1";

        public string Project => "p1";

        public Task Apply(HttpRequestMessage requestMessage) => CheckAsync(requestMessage);

        public ValueTask ApplyAsync(HttpRequestMessage requestMessage) => new(CheckAsync(requestMessage));
    }

    // These clients make an address from the region, and a test must never call that.
    private sealed class LoopbackOnly() : DelegatingHandler(new SocketsHttpHandler { UseProxy = false })
    {
        protected override async Task<HttpResponseMessage> SendAsync(HttpRequestMessage request, CancellationToken cancellationToken)
        {
            await CheckAsync(request);
            return await base.SendAsync(request, cancellationToken);
        }
    }
}
