using Vista.Exchanges;
using Vista.Yarp.Answers;
using Vista.Yarp.Json;

namespace Vista.Yarp.Formats;

/// <summary>An answer's content, which every API gives as a string or as a list of parts with a <c>text</c>.</summary>
internal static class AnswerParts
{
    public static void Read(ref JsonCursor json, AnswerDraft answer, bool isCited = false)
    {
        answer.IsRecognized = true;
        for (var parts = json.Items(); json.Next(ref parts);)
        {
            var text = json.Escaped;
            var type = "text"u8;
            var isThought = false;
            CallFields call = default;
            for (var fields = json.Fields(); json.Next(ref fields);)
            {
                text = json.Is("text"u8) ? json.Escaped : text;
                type = json.Is("type"u8) && json.IsString ? json.Keyword : type;
                isThought |= json.Is("thought"u8) && json.Boolean == true;
                if (!call.TryRead(ref json) && json.IsObject)
                {
                    ReadMember(ref json, answer, isCited);
                }
            }

            if (ChatMessages.IsTextType(type))
            {
                answer.AddText(isThought ? default : text);
            }
            else
            {
                NoteType(type, answer);
                if (ChatMessages.IsCallType(type) || type.StartsWith("arguments"u8))
                {
                    answer.Calls.Add(in call, in json);
                }
            }
        }
    }

    /// <summary>Reads an object with a <c>content</c>, and what OpenAI and those who follow it put beside that.</summary>
    public static void ReadMessage(ref JsonCursor json, AnswerDraft answer)
    {
        for (var fields = json.Fields(); json.Next(ref fields);)
        {
            if (json.Is("content"u8))
            {
                Read(ref json, answer);
            }
            else if (json.Is("tool_calls"u8) || json.Is("function_call"u8))
            {
                // Some servers send an empty list, or a call with nothing in it, with every answer.
                for (var calls = json.Items(); json.Next(ref calls);)
                {
                    var call = CallFields.Read(ref json);
                    answer.Note(call.IsEmpty ? AnswerKind.Text : AnswerKind.ToolCall);
                    answer.Calls.Add(in call, in json);
                }
            }
            else if (json.Is("refusal"u8) && json.IsFilled)
            {
                answer.Note(AnswerKind.Refusal);
            }
            else if (json.Is("audio"u8) || json.Is("images"u8))
            {
                answer.HasOtherOutput |= json.IsFilled;
            }
            else if (json.Is("annotations"u8) || json.Is("executed_tools"u8) || json.Is("context"u8))
            {
                // OpenAI's web search, Groq's tools, and Azure's data sources.
                answer.UsedServerTool |= json.IsFilled;
            }
        }
    }

    private static void NoteType(ReadOnlySpan<byte> type, AnswerDraft answer)
    {
        answer.Note(type.SequenceEqual("tool_use"u8) ? AnswerKind.ToolCall : AnswerKind.Text);
        answer.Note(type.SequenceEqual("refusal"u8) ? AnswerKind.Refusal : AnswerKind.Text);
        answer.UsedServerTool |= type.EndsWith("_tool_result"u8) && !type.StartsWith("tool_search"u8);
        answer.HasOtherOutput |= type.SequenceEqual("image"u8) || type.SequenceEqual("audio"u8) || type.SequenceEqual("video"u8)
            || type.SequenceEqual("compaction"u8);
    }

    // Gemini and Bedrock name a part's kind by a field, and not by a type.
    private static void ReadMember(ref JsonCursor json, AnswerDraft answer, bool isCited)
    {
        if (json.Is("functionCall"u8) || json.Is("toolUse"u8))
        {
            answer.Note(AnswerKind.ToolCall);
            answer.Calls.Add(CallFields.Read(ref json), in json);
            return;
        }

        answer.UsedServerTool |= json.Is("codeExecutionResult"u8) || json.Is("toolResponse"u8) || json.Is("toolResult"u8);
        answer.HasOtherOutput |= json.Is("inlineData"u8) || json.Is("image"u8);

        // With citations on, Bedrock puts the text that has a source one level deeper.
        for (var fields = json.Is("citationsContent"u8) && !isCited ? json.Fields() : JsonScope.Empty; json.Next(ref fields, "content"u8);)
        {
            Read(ref json, answer, isCited: true);
        }
    }
}
