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

    public string? Gap { get; init; }

    public string? Compress { get; init; }

    /// <summary>Gets whether the call takes the route on which compression is a dry run.</summary>
    public bool IsDryRun { get; init; }

    public bool IsStreamed { get; init; }

    public string? User { get; init; }

    /// <summary>Gets the messages after the user's.</summary>
    public IReadOnlyList<JsonObject> Later { get; init; } = [];

    public IReadOnlyList<JsonObject> Tools { get; init; } = [];

    /// <summary>Gets the tool that the stand-in is made to call.</summary>
    public string? CallsTool { get; init; }

    /// <summary>Gets what the stand-in is made to answer. It is sent as OpenAI's predicted output.</summary>
    public string? Reply { get; init; }

    /// <summary>Makes the call through the gateway that is the client's base address, and reads the whole answer.</summary>
    public async Task<HttpResponseMessage> SendAsync(HttpClient client, CancellationToken cancellationToken)
    {
        var path = IsDryRun ? $"/{DemoSettings.DryRunRoute}/v1/chat/completions" : "/v1/chat/completions";
        using var request = new HttpRequestMessage(HttpMethod.Post, path) { Content = JsonContent.Create(Body()) };
        foreach (var (name, value) in new[] { ("strip", Strip), ("gap", Gap), ("compress", Compress) })
        {
            if (value is not null)
            {
                request.Headers.Add($"x-vista-{name}", value);
            }
        }

        return await client.SendAsync(request, cancellationToken);
    }

    private static JsonObject Message(string role, string content) => new() { ["role"] = role, ["content"] = content };

    private JsonObject Body()
    {
        JsonObject[] opening = System is null ? [Message("user", Prompt)] : [Message("system", System), Message("user", Prompt)];
        var fields = new Dictionary<string, JsonNode?>
        {
            ["model"] = Model,
            ["messages"] = new JsonArray([.. opening, .. Later.Select(message => message.DeepClone())]),
            ["stream"] = IsStreamed,
            ["stream_options"] = IsStreamed ? new JsonObject { ["include_usage"] = true } : null,
            ["user"] = User,
            ["tools"] = Tools.Count > 0 ? new JsonArray([.. Tools.Select(tool => tool.DeepClone())]) : null,
            ["tool_choice"] = CallsTool is null ? null
                : new JsonObject { ["type"] = "function", ["function"] = new JsonObject { ["name"] = CallsTool } },
            ["prediction"] = Reply is null ? null : new JsonObject { ["type"] = "content", ["content"] = Reply },
        };
        return new(fields.Where(field => field.Value is not null));
    }
}
