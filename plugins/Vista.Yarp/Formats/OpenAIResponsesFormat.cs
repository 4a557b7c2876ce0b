using Vista.Exchanges;
using Vista.Yarp.Answers;
using Vista.Yarp.Json;
using Vista.Yarp.Requests;

namespace Vista.Yarp.Formats;

/// <summary>OpenAI's Responses API.</summary>
internal sealed class OpenAIResponsesFormat : IWireFormat
{
    public Generation? Match(ReadOnlySpan<char> path) =>
        path.EndsWith("/responses") ? Azure.ByPath(new(this, Azure.OpenAI, Generation.Chat), path) : null;

    public void ReadRequestField(ref JsonCursor json, Prompt prompt)
    {
        if (json.Is("instructions"u8))
        {
            prompt.Add(in json);
            prompt.EndInstructions();
        }
        else if (json.Is("input"u8))
        {
            for (var items = json.Items(); json.Next(ref items);)
            {
                ReadInputItem(ref json, prompt);
            }
        }
    }

    public void ReadAnswer(ref JsonCursor json, AnswerDraft answer) => ReadEvent(ref json, answer, isNested: false);

    private static void ReadInputItem(ref JsonCursor json, Prompt prompt)
    {
        var start = prompt.Count;
        var role = json.IsString ? MessageRole.User : MessageRole.Assistant;
        var type = "message"u8;
        prompt.Add(in json);
        for (var fields = json.Fields(); json.Next(ref fields);)
        {
            if (json.Is("role"u8))
            {
                role = ChatMessages.RoleOf(json.Keyword);
            }
            else if (json.Is("type"u8) && json.IsString)
            {
                type = json.Keyword;
            }
            else if (json.Is("content"u8) || json.Is("output"u8))
            {
                ChatMessages.ReadText(ref json, prompt);
            }
        }

        var isToolResult = type.EndsWith("_output"u8) || type.SequenceEqual("mcp_call"u8);
        prompt.KeepFrom(start, isToolResult || type.SequenceEqual("message"u8));
        prompt.EndMessage(isToolResult ? MessageRole.Tool : role);
    }

    // A plain answer is a response. An event has a delta, or a response inside it.
    private static void ReadEvent(ref JsonCursor json, AnswerDraft answer, bool isNested)
    {
        ReadOnlySpan<byte> type = default, delta = default;
        string? status = null, reason = null;
        for (var fields = json.Fields(); json.Next(ref fields);)
        {
            if (json.Is("type"u8))
            {
                type = json.Keyword;
            }
            else if (json.Is("delta"u8))
            {
                delta = json.Escaped;
            }
            else if (json.Is("response"u8) && !isNested)
            {
                ReadEvent(ref json, answer, isNested: true);
            }
            else if (json.Is("output"u8))
            {
                ReadOutput(ref json, answer);
            }
            else if (json.Is("item"u8))
            {
                // Some servers leave the last event's output empty, and name a tool call only here.
                ReadItem(ref json, answer, takesText: false);
            }
            else if (json.Is("status"u8))
            {
                status = json.Label;
            }
            else if (json.Is("incomplete_details"u8))
            {
                for (var details = json.Fields(); json.Next(ref details, "reason"u8);)
                {
                    reason = json.Label;
                }
            }
            else if (json.Is("usage"u8))
            {
                OpenAIUsage.Read(ref json, answer);
            }
            else
            {
                answer.ReadCommonField(in json);
            }
        }

        answer.AddText(type.SequenceEqual("response.output_text.delta"u8) ? delta : default);
        answer.Note(type.SequenceEqual("response.refusal.delta"u8) ? AnswerKind.Refusal : AnswerKind.Text);
        answer.IsFinished |= type.SequenceEqual("response.completed"u8);
        Settle(answer, type.SequenceEqual("error"u8) ? "failed" : status, reason, isNested || !type.IsEmpty);
    }

    private static void Settle(AnswerDraft answer, string? status, string? reason, bool isEvent)
    {
        if (status is "queued" or "in_progress")
        {
            // A response that runs in the background has no text yet.
            answer.Note(isEvent ? AnswerKind.Text : AnswerKind.Unread);
            return;
        }

        answer.Note(status switch { "failed" => AnswerKind.Error, "cancelled" => AnswerKind.Cut, _ => AnswerKind.Text });
        answer.Finish(reason ?? status);
    }

    private static void ReadOutput(ref JsonCursor json, AnswerDraft answer)
    {
        // The last event repeats the text of the deltas.
        var isRepeat = answer.HasText;
        answer.IsRecognized = true;
        for (var items = json.Items(); json.Next(ref items);)
        {
            ReadItem(ref json, answer, takesText: !isRepeat);
        }
    }

    private static void ReadItem(ref JsonCursor json, AnswerDraft answer, bool takesText)
    {
        for (var fields = json.Fields(); json.Next(ref fields);)
        {
            if (json.Is("content"u8) && takesText)
            {
                AnswerParts.Read(ref json, answer);
            }
            else if (json.Is("type"u8) && IsForTheCallerToRun(json.Keyword))
            {
                answer.Note(AnswerKind.ToolCall);
            }
        }
    }

    // Calls that the provider runs itself, such as a web search, are followed by an ordinary answer.
    private static bool IsForTheCallerToRun(ReadOnlySpan<byte> type) =>
        type.SequenceEqual("function_call"u8) || type.SequenceEqual("custom_tool_call"u8) || type.SequenceEqual("computer_call"u8)
        || type.EndsWith("shell_call"u8) || type.SequenceEqual("apply_patch_call"u8) || type.SequenceEqual("mcp_approval_request"u8);
}
