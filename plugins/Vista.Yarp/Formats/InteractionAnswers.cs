using Vista.Exchanges;
using Vista.Yarp.Answers;
using Vista.Yarp.Json;

namespace Vista.Yarp.Formats;

/// <summary>An answer of Gemini's Interactions API: an interaction, or an event with a step, a delta or an interaction in it.</summary>
internal static class InteractionAnswers
{
    public static void Read(ref JsonCursor json, AnswerDraft answer)
    {
        var isOutermost = json.Depth == 0;
        var isEvent = !isOutermost;
        string? status = null;
        for (var fields = json.Fields(); json.Next(ref fields);)
        {
            isEvent |= json.Is("event_type"u8);
            if (isOutermost && json.Is("interaction"u8))
            {
                Read(ref json, answer);
            }
            else if (json.Is("delta"u8) || json.Is("step"u8) || json.Is("content"u8))
            {
                ReadStep(ref json, answer, takesText: true);
            }
            else if (json.Is("steps"u8) || json.Is("outputs"u8))
            {
                // The last event may repeat the text of the deltas.
                var isRepeat = answer.HasText;
                for (var steps = json.Items(); json.Next(ref steps);)
                {
                    ReadStep(ref json, answer, takesText: !isRepeat);
                }
            }
            else if (json.Is("status"u8))
            {
                status = json.Label;
            }
            else if (json.Is("usage"u8))
            {
                GeminiUsage.Read(ref json, answer.Usage);
            }
            else
            {
                answer.ReadCommonField(in json);
            }
        }

        RunStatus.Settle(answer, status, reason: null, isEvent);
    }

    private static void ReadStep(ref JsonCursor json, AnswerDraft answer, bool takesText)
    {
        var type = json.Peek("type"u8);
        answer.IsRecognized = true;
        answer.Note(type.SequenceEqual("function_call"u8) ? AnswerKind.ToolCall : AnswerKind.Text);
        answer.UsedServerTool |= type.EndsWith("_result"u8) && !type.SequenceEqual("function_result"u8);
        if (!takesText)
        {
            return;
        }

        if (type.SequenceEqual("user_input"u8) || type.SequenceEqual("function_result"u8))
        {
            // The steps so far were the request's, given back.
            answer.Rewind((Length: 0, AnswerKind.Text, Calls: 0));
        }
        else if (type.SequenceEqual("model_output"u8))
        {
            AnswerParts.ReadMessage(ref json, answer);
        }
        else if (!type.EndsWith("_result"u8))
        {
            AnswerParts.Read(ref json, answer);
        }
    }
}
