using System.Net.ServerSentEvents;
using System.Text.Json.Nodes;
using Vista.Exchanges;

namespace Vista.Gateway.Demo;

/// <summary>One answer of the stand-in, in OpenAI's plain or streamed form.</summary>
internal sealed class StandInCompletion(IReadOnlyList<PromptMessage> messages, string answer)
{
    private const string Model = "vista-demo-no-llm";
    private const int CharactersPerToken = 4;

    private static readonly TimeSpan WordDelay = TimeSpan.FromMilliseconds(10);

    private readonly string _id = $"chatcmpl-{Guid.NewGuid():N}";
    private readonly long _created = DateTimeOffset.UtcNow.ToUnixTimeSeconds();

    public Task WriteAsync(HttpContext context)
    {
        context.Response.ContentType = "application/json";
        return context.Response.WriteAsync(Envelope("chat.completion", Choice("message", answer, "stop"), Usage()), context.RequestAborted);
    }

    public Task StreamAsync(HttpContext context, bool includeUsage)
    {
        context.Response.ContentType = "text/event-stream";
        var events = ChunksAsync(includeUsage).Select(data => new SseItem<string>(data));
        return SseFormatter.WriteAsync(events, context.Response.Body, context.RequestAborted);
    }

    private static JsonArray Choice(string name, string text, string? finishReason) =>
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
        var input = (messages.Sum(message => message.Text.Length) / CharactersPerToken) + 1;
        var output = (answer.Length / CharactersPerToken) + 1;
        return new JsonObject { ["prompt_tokens"] = input, ["completion_tokens"] = output, ["total_tokens"] = input + output };
    }
}
