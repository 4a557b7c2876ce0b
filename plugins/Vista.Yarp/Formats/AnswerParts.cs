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
            for (var fields = json.Fields(); json.Next(ref fields);)
            {
                text = json.Is("text"u8) ? json.Escaped : text;
                type = json.Is("type"u8) && json.IsString ? json.Keyword : type;
                isThought |= json.Is("thought"u8) && json.Boolean == true;
                answer.Note(json.IsObject && (json.Is("functionCall"u8) || json.Is("toolUse"u8)) ? AnswerKind.ToolCall : AnswerKind.Text);
                if (json.Is("citationsContent"u8) && !isCited)
                {
                    ReadCited(ref json, answer);
                }
            }

            answer.AddText(!isThought && ChatMessages.IsTextType(type) ? text : default);
            answer.Note(type.SequenceEqual("tool_use"u8) ? AnswerKind.ToolCall : AnswerKind.Text);
            answer.Note(type.SequenceEqual("refusal"u8) ? AnswerKind.Refusal : AnswerKind.Text);
        }
    }

    /// <summary>Reads a list of tool calls, which some servers send empty or null with every answer.</summary>
    public static void ReadToolCalls(ref JsonCursor json, AnswerDraft answer)
    {
        for (var calls = json.Items(); json.Next(ref calls);)
        {
            answer.Note(AnswerKind.ToolCall);
        }
    }

    // With citations on, Bedrock puts the text that has a source one level deeper.
    private static void ReadCited(ref JsonCursor json, AnswerDraft answer)
    {
        for (var fields = json.Fields(); json.Next(ref fields, "content"u8);)
        {
            Read(ref json, answer, isCited: true);
        }
    }
}
