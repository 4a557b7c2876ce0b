using System.Net.ServerSentEvents;
using System.Text.Json.Nodes;
using Vista.Exchanges;

namespace Vista.Gateway.Demo;

/// <summary>One answer of the stand-in, in OpenAI's plain or streamed form.</summary>
internal sealed class StandInCompletion(IReadOnlyList<PromptMessage> messages, string answer)
{
    public const string Model = "vista-demo-no-llm";

    private const int CharactersPerToken = 4;

    private static readonly TimeSpan WordDelay = TimeSpan.FromMilliseconds(10);

    /// <summary>The hashes of recent system prompts, which count as cached when they come again.</summary>
    private static readonly int[] Cache = new int[256];

    private readonly string _id = $"chatcmpl-{Guid.NewGuid():N}";
    private readonly long _created = DateTimeOffset.UtcNow.ToUnixTimeSeconds();

    /// <summary>Gets how many characters the definitions of tools have.</summary>
    public int ToolsLength { get; init; }

    /// <summary>Gets the tool that a plain answer calls, in place of its text.</summary>
    public string? Tool { get; init; }

    public static JsonArray CallOf(string tool, string arguments) =>
        [new JsonObject { ["id"] = tool, ["type"] = "function",
            ["function"] = new JsonObject { ["name"] = tool, ["arguments"] = arguments } }];

    public Task WriteAsync(HttpContext context)
    {
        var choices = Tool is null ? Choice("message", answer, "stop") : Choice("message", null, "tool_calls");
        if (Tool is not null)
        {
            choices[0]!["message"]!["tool_calls"] = CallOf(Tool, "{}");
        }

        context.Response.ContentType = "application/json";
        return context.Response.WriteAsync(Envelope("chat.completion", choices, Usage()), context.RequestAborted);
    }

    public Task StreamAsync(HttpContext context, bool includeUsage)
    {
        context.Response.ContentType = "text/event-stream";
        var events = ChunksAsync(includeUsage).Select(data => new SseItem<string>(data));
        return SseFormatter.WriteAsync(events, context.Response.Body, context.RequestAborted);
    }

    private static JsonArray Choice(string name, string? text, string? finishReason) =>
    [
        new JsonObject
        {
            ["index"] = 0,
            [name] = new JsonObject { ["role"] = "assistant", ["content"] = text },
            ["finish_reason"] = finishReason,
        },
    ];

    private async IAsyncEnumerable<string> ChunksAsync(bool includeUsage)
    {
        const string Chunk = "chat.completion.chunk";
        foreach (var (index, word) in answer.Split(' ').Index())
        {
            yield return Envelope(Chunk, Choice("delta", index == 0 ? word : $" {word}", null), null);
            await Task.Delay(WordDelay);
        }

        yield return Envelope(Chunk, Choice("delta", "", "stop"), null);
        if (includeUsage)
        {
            yield return Envelope(Chunk, [], Usage());
        }

        yield return "[DONE]";
    }

    private string Envelope(string kind, JsonArray choices, JsonObject? usage) => new JsonObject
    {
        ["id"] = _id,
        ["object"] = kind,
        ["created"] = _created,
        ["model"] = Model,
        ["choices"] = choices,
        ["usage"] = usage,
    }.ToJsonString();

    private JsonObject Usage()
    {
        var input = ((ToolsLength + messages.Sum(message => message.Text.Length)) / CharactersPerToken) + 1;
        var output = (answer.Length / CharactersPerToken) + 1;
        return new JsonObject
        {
            ["prompt_tokens"] = input,
            ["completion_tokens"] = output,
            ["total_tokens"] = input + output,
            ["prompt_tokens_details"] = new JsonObject { ["cached_tokens"] = CachedLength() / CharactersPerToken },
        };
    }

    private int CachedLength()
    {
        var system = messages[0].Role == MessageRole.System ? messages[0].Text : "";
        var hash = system.GetHashCode(StringComparison.Ordinal);
        return Interlocked.Exchange(ref Cache[(uint)hash % Cache.Length], hash) == hash ? system.Length : 0;
    }
}
