using System.Text.Json;

namespace Vista.Testing;

/// <summary>An answer of the stand-in provider, in the form of OpenAI's chat completions.</summary>
internal sealed record Reply(string? Text, string[]? Tools = null, int Status = 200, string? Refusal = null)
{
    public const int InputTokens = 120;
    public const int OutputTokens = 30;
    public const string Model = "gpt-test-2026";

    private static readonly object Usage = new { prompt_tokens = InputTokens, completion_tokens = OutputTokens, total_tokens = 150 };

    public static Reply Failure { get; } = new(null, Status: 400);

    private string FinishReason => Tools is null ? "stop" : "tool_calls";

    private IEnumerable<object>? ToolCalls =>
        Tools?.Select((name, index) => new { index, id = $"call_{index}", type = "function", function = new { name, arguments = "{}" } });

    public static implicit operator Reply(string text) => new(text);

    public static Reply Calling(params string[] tools) => new(null, tools);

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
