using System.ClientModel;
using System.Collections.Concurrent;
using System.Text.Json;
using OpenAI;
using WireMock;
using WireMock.RequestBuilders;
using WireMock.ResponseBuilders;
using WireMock.Server;
using WireMock.Types;
using WireMock.Util;

namespace Vista.Testing;

/// <summary>A stand-in provider, at a path of its own on one WireMock server. It keeps every request that it receives.</summary>
internal sealed class Provider
{
    public const string Model = "gpt-test";

    private static readonly Lazy<WireMockServer> Server = new(() => WireMockServer.Start("http://127.0.0.1:0"));

    private readonly ConcurrentQueue<Received> _requests = new();

    /// <summary>Gives the replies in turn, and then the last one again.</summary>
    public Provider(params Reply[] replies)
    {
        var root = $"/{Guid.NewGuid():N}/v1";
        Endpoint = new(Server.Value.Url + root);
        Server.Value.Given(Request.Create().WithPath($"{root}/*")).RespondWith(Response.Create().WithCallback(request =>
        {
            var received = new Received(request.Body ?? "{}");
            LastHeaders = request.Headers?.ToDictionary(header => header.Key, header => $"{header.Value}") ?? [];
            _requests.Enqueue(received);
            var isStreamed = received.IsStreamed || request.Url.Contains("stream", StringComparison.Ordinal);
            return Respond(replies.Length == 0 ? "Done." : replies[Math.Min(_requests.Count, replies.Length) - 1], isStreamed);
        }));
    }

    public Uri Endpoint { get; }

    public IReadOnlyList<Received> Requests => [.. _requests];

    public Dictionary<string, string> LastHeaders { get; private set; } = [];

    public Received Only => Assert.Single(Requests);

    public OpenAIClient Client(Uri? through = null) => new(new ApiKeyCredential("key"), new() { Endpoint = through ?? Endpoint });

    private static ResponseMessage Respond(Reply reply, bool isStreamed) => new()
    {
        StatusCode = reply.Status,
        Headers = new Dictionary<string, WireMockList<string>> { ["Content-Type"] = isStreamed ? "text/event-stream" : "application/json" },
        BodyData = new BodyData
        {
            DetectedBodyType = BodyType.String,
            BodyAsString = isStreamed && reply.Status == 200 ? reply.Events ?? reply.ToEvents() : reply.Json ?? reply.ToJson(),
        },
    };

    internal sealed record Received(string Body)
    {
        public JsonElement Json => JsonElement.Parse(Body);

        public bool IsStreamed => Json.TryGetProperty("stream", out var stream) && stream.GetBoolean();

        public string[] Roles => [.. Messages.Select(message => message.GetProperty("role").ToString())];

        public string[] Texts => [.. Messages.Select(message => message.TryGetProperty("content", out var text) ? text.ToString() : "")];

        public JsonElement[] Messages => [.. Json.GetProperty("messages").EnumerateArray()];
    }
}
