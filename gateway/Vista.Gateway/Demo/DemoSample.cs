using System.Text.Json.Nodes;

namespace Vista.Gateway.Demo;

/// <summary>One chat call for the stand-in provider.</summary>
/// <param name="Title">What the call shows.</param>
/// <param name="Prompt">The user's message.</param>
internal sealed record DemoSample(string Title, string Prompt)
{
    public string? System { get; init; }

    public string Model { get; init; } = StandInAnswer.Fair;

    /// <summary>Gets the value of <c>x-vista-strip</c>, or null to send none.</summary>
    public string? Strip { get; init; }

    public bool IsStreamed { get; init; }

    /// <summary>Makes the call through the gateway that is the client's base address, and reads the whole answer.</summary>
    public async Task<HttpResponseMessage> SendAsync(HttpClient client, CancellationToken cancellationToken)
    {
        JsonArray messages = System is null ? [Message("user", Prompt)] : [Message("system", System), Message("user", Prompt)];
        var body = new JsonObject { ["model"] = Model, ["messages"] = messages, ["stream"] = IsStreamed };
        if (IsStreamed)
        {
            body["stream_options"] = new JsonObject { ["include_usage"] = true };
        }

        using var request = new HttpRequestMessage(HttpMethod.Post, "/v1/chat/completions") { Content = JsonContent.Create(body) };
        if (Strip is not null)
        {
            request.Headers.Add("x-vista-strip", Strip);
        }

        return await client.SendAsync(request, cancellationToken);
    }

    private static JsonObject Message(string role, string content) => new() { ["role"] = role, ["content"] = content };
}
