using System.Text.Json;

namespace Vista.Testing;

/// <summary>An answer of the stand-in provider, in the form of OpenAI's chat completions unless its bytes are given.</summary>
internal sealed record Reply(string? Text, string[]? Tools = null, int Status = 200, string? Refusal = null)
{
    public const int InputTokens = 120;
    public const int OutputTokens = 30;
    public const string Model = "gpt-test-2026";

    private static readonly object Usage = new { prompt_tokens = InputTokens, completion_tokens = OutputTokens, total_tokens = 150 };

    public static Reply Failure { get; } = new(null, Status: 400);

    public string? Json { get; init; }

    public string? Events { get; init; }

    private string FinishReason => Tools is null ? "stop" : "tool_calls";

    private IEnumerable<object>? ToolCalls =>
        Tools?.Select((name, index) => new { index, id = $"call_{index}", type = "function", function = new { name, arguments = "{}" } });

    public static implicit operator Reply(string text) => new(text);

    public static Reply Calling(params string[] tools) => new(null, tools);

    /// <summary>Gives an answer in any provider's form, as a plain body and as a stream.</summary>
    public static Reply Wire(object body, params IEnumerable<object> events) => new(Text: null)
    {
        Json = JsonSerializer.Serialize(body),
        Events = string.Concat(events.Select(data => JsonSerializer.SerializeToElement(data))
            .Select(data => $"{(data.TryGetProperty("type", out var type) ? $"event: {type}\n" : "")}data: {data}\n\n")),
    };

    /// <summary>Gives a stream of chat completions whose text is followed by an error event.</summary>
    public static Reply BreakingOff(string text) => Wire(
        new { },
        new { id = "chatcmpl-1", created = 1, model = Model, choices = new[] { new { index = 0, delta = Message(text, null, null) } } },
        new { error = new { message = "Overloaded.", type = "server_error" } });

    public string ToJson() => Status == 200
        ? Envelope([new { index = 0, message = Message(Text, ToolCalls, Refusal), finish_reason = FinishReason }], Usage)
        : """{"error":{"message":"No.","type":"invalid_request_error"}}""";

    public string ToEvents()
    {
        IEnumerable<object> deltas =
            [.. (Text ?? "").Chunk(24).Select(piece => Message(new(piece), null, null)), Message(null, ToolCalls, Refusal)];
        IEnumerable<string> events =
        [
            .. deltas.Select(delta => Envelope([new { index = 0, delta }], null)),
            Envelope([new { index = 0, delta = new { }, finish_reason = FinishReason }], null),
            Envelope([], Usage),
            "[DONE]",
        ];
        return string.Concat(events.Select(data => $"data: {data}\n\n"));
    }

    private static object Message(string? content, IEnumerable<object>? calls, string? refusal) =>
        new { role = "assistant", content, tool_calls = calls, refusal };

    private static string Envelope(object[] choices, object? usage) =>
        JsonSerializer.Serialize(new { id = "chatcmpl-1", created = 1, model = Model, choices, usage });
}
