using Vista.Exchanges;
using Vista.Yarp.Answers;
using Vista.Yarp.Json;
using Vista.Yarp.Requests;

namespace Vista.Yarp.Formats;

/// <summary>OpenAI's Responses API.</summary>
internal sealed class OpenAIResponsesFormat : IWireFormat
{
    /// <summary>Tells the items that stand for a tool which the provider runs, and whose findings it gives to the model.</summary>
    public static bool IsServerTool(ReadOnlySpan<byte> type) => (type.EndsWith("_search_call"u8) && !type.StartsWith("tool_"u8))
        || type.SequenceEqual("code_interpreter_call"u8) || type.SequenceEqual("mcp_call"u8);

    public Generation? Match(ReadOnlySpan<char> path) =>
        path.EndsWith("/responses") ? Azure.ByPath(new(this, Azure.OpenAI, Generation.Chat), path) : null;

    public void ReadRequestField(ref JsonCursor json, Prompt prompt) => ResponsesInput.ReadField(ref json, prompt);

    public void ReadAnswer(ref JsonCursor json, AnswerDraft answer) => ReadEvent(ref json, answer, isNested: false);

    // A plain answer is a response. An event has a delta, or a response inside it.
    private static void ReadEvent(ref JsonCursor json, AnswerDraft answer, bool isNested)
    {
        ReadOnlySpan<byte> type = default, delta = default;
        string? status = null, reason = null;
        long? index = null;
        bool? isCommentary = null;
        for (var fields = json.Fields(); json.Next(ref fields);)
        {
            index ??= json.CountOf("output_index"u8);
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
                isCommentary = ReadItem(ref json, answer, takesText: false);
            }
            else if (json.Is("message"u8))
            {
                answer.NoteMessage(in json);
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

        // Only the event that opens an item has its phase, and the deltas name the item by its index.
        index ??= answer.CommentaryIndex ?? 0;
        if (isCommentary == true || (isCommentary == false && index == answer.CommentaryIndex))
        {
            answer.CommentaryIndex = isCommentary.Value ? index : null;
        }

        answer.AddText(type.SequenceEqual("response.output_text.delta"u8) && index != answer.CommentaryIndex ? delta : default);
        answer.Note(type.SequenceEqual("response.refusal.delta"u8) ? AnswerKind.Refusal : AnswerKind.Text);
        answer.IsFinished |= type.SequenceEqual("response.completed"u8);
        RunStatus.Settle(answer, type.SequenceEqual("error"u8) ? "failed" : status, reason, isNested || !type.IsEmpty);
    }

    private static void ReadOutput(ref JsonCursor json, AnswerDraft answer)
    {
        // The last event repeats the text of the deltas. It replaces them if it shows commentary that was not announced.
        if (answer.HasText && HasCommentary(json))
        {
            answer.Rewind(answer.Mark() with { Length = 0 });
        }

        var isRepeat = answer.HasText;
        answer.IsRecognized = true;
        for (var items = json.Items(); json.Next(ref items);)
        {
            ReadItem(ref json, answer, takesText: !isRepeat);
        }
    }

    private static bool HasCommentary(JsonCursor output)
    {
        var found = false;
        for (var items = output.Items(); output.Next(ref items);)
        {
            found |= output.Peek("phase"u8).SequenceEqual("commentary"u8);
        }

        return found;
    }

    /// <summary>Reads an item, and tells whether it is commentary: what the model says on its way to the answer.</summary>
    private static bool ReadItem(ref JsonCursor json, AnswerDraft answer, bool takesText)
    {
        var before = answer.Mark();
        var isCommentary = false;
        CallFields call = default;
        JsonSlice kind = default;
        for (var fields = json.Fields(); json.Next(ref fields);)
        {
            isCommentary |= json.Is("phase"u8) && json.Keyword.SequenceEqual("commentary"u8);
            if (json.Is("content"u8) && takesText)
            {
                AnswerParts.Read(ref json, answer);
            }
            else if (json.Is("type"u8))
            {
                answer.Note(IsForTheCallerToRun(json.Keyword) ? AnswerKind.ToolCall : AnswerKind.Text);
                answer.UsedServerTool |= IsServerTool(json.Keyword);
                answer.HasOtherOutput |= !json.Keyword.SequenceEqual("message"u8);
                kind = ChatMessages.IsCallType(json.Keyword) ? json.Take() : default;
            }
            else
            {
                call.TryRead(ref json);
            }
        }

        if (!kind.IsEmpty)
        {
            answer.Calls.Add(call.Name.IsEmpty ? call with { Name = kind } : call, in json, isWhole: true);
        }

        if (isCommentary)
        {
            answer.Rewind(before);
            answer.HasOtherOutput = true;
        }

        return isCommentary;
    }

    private static bool IsForTheCallerToRun(ReadOnlySpan<byte> type) =>
        type.SequenceEqual("function_call"u8) || type.SequenceEqual("custom_tool_call"u8) || type.SequenceEqual("computer_call"u8)
        || type.EndsWith("shell_call"u8) || type.SequenceEqual("apply_patch_call"u8) || type.SequenceEqual("mcp_approval_request"u8);
}
