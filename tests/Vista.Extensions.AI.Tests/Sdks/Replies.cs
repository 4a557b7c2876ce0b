namespace Vista.Extensions.AI.Tests.Sdks;

/// <summary>Answers in the forms of OpenAI's Responses, Anthropic and Gemini.</summary>
internal static class Replies
{
    public static Reply Saying(Sdk sdk, string text) => sdk switch
    {
        Sdk.Responses => Response("completed", new Item(text)),
        Sdk.Anthropic or Sdk.AnthropicBeta => Claude("end_turn", text),
        Sdk.Gemini => Gemini("STOP", text),
        _ => text,
    };

    /// <summary>Gives a response. The stream of one that is still running stops after its items.</summary>
    public static Reply Response(string status, params Item[] items)
    {
        var whole = ResponseBody(status, [.. items.Select((item, index) => item.ToWire(index))]);
        List<object> events = [new { type = "response.created", response = ResponseBody("in_progress", []) }];
        foreach (var (index, item) in items.Index())
        {
            events.Add(new { type = "response.output_item.added", output_index = index, item = (item with { Text = "" }).ToWire(index) });
            events.Add(new { type = "response.output_text.delta", output_index = index, item_id = $"item_{index}", delta = item.Text });
            events.Add(new { type = "response.output_item.done", output_index = index, item = item.ToWire(index) });
        }

        object end = status == "error"
            ? new { type = "error", code = "server_error", message = "Overloaded." }
            : new { type = $"response.{status}", response = whole };
        return Reply.Wire(whole, status == "queued" ? events : [.. events, end]);
    }

    public static Reply Claude(string reason, string text)
    {
        var usage = new { input_tokens = 9, output_tokens = 1 };
        return Reply.Wire(
            Message([new { type = "text", text }], reason),
            new { type = "message_start", message = Message([], null) },
            new { type = "content_block_start", index = 0, content_block = new { type = "text", text = "" } },
            new { type = "content_block_delta", index = 0, delta = new { type = "text_delta", text } },
            new { type = "content_block_stop", index = 0 },
            new { type = "message_delta", delta = new { stop_reason = reason }, usage },
            new { type = "message_stop" });

        object Message(object[] content, string? stop) =>
            new { id = "msg_1", type = "message", role = "assistant", model = Reply.Model, content, stop_reason = stop, usage };
    }

    public static Reply Gemini(string? finishReason, string? text, object? promptFeedback = null, object? urlContextMetadata = null)
    {
        var content = text is null ? null : new { role = "model", parts = new[] { new { text } } };
        object[] candidates = finishReason is null ? [] : [new { content, finishReason, urlContextMetadata }];
        var body = new { responseId = "gem_1", candidates, promptFeedback };
        return Reply.Wire(body, body);
    }

    private static object ResponseBody(string status, object[] output) => new
    {
        id = "resp_1",
        created_at = 1,
        model = Reply.Model,
        status,
        background = status == "queued",
        output,
        error = status == "failed" ? new { code = "server_error", message = "Overloaded." } : null,
        incomplete_details = status == "incomplete" ? new { reason = "content_filter" } : null,
    };

    internal sealed record Item(string Text = "", string Type = "message", string Phase = "final_answer")
    {
        public object ToWire(int index) => Type == "message"
            ? new { id = $"item_{index}", type = Type, role = "assistant", phase = Phase, content = new[] { Part } }
            : new { id = $"item_{index}", type = Type, status = "completed", call_id = "call_1", name = "tool", arguments = "{}" };

        private object Part => new { type = "output_text", text = Text, annotations = Array.Empty<object>() };
    }
}
