using Vista.Yarp.Answers;
using Vista.Yarp.Json;
using Vista.Yarp.Requests;

namespace Vista.Yarp.Formats;

/// <summary>OpenAI's chat completions and legacy completions, as Azure and compatible servers also speak them.</summary>
internal sealed class OpenAIChatFormat : IWireFormat
{
    public Generation? Match(ReadOnlySpan<char> path) => path.EndsWith("/completions")
        ? Azure.ByPath(new(this, Azure.OpenAI, path.EndsWith("/chat/completions") ? Generation.Chat : Generation.TextCompletion), path)
        : Vertex.MatchRaw(this, path, "/publishers/mistralai/models/") ?? Vertex.MatchRaw(this, path, "/publishers/ai21/models/");

    public void ReadRequestField(ref JsonCursor json, Prompt prompt)
    {
        if (json.Is("prompt"u8))
        {
            prompt.IsRaw = true;
            for (var texts = json.Items(); json.Next(ref texts);)
            {
                prompt.Add(in json);
                prompt.EndMessage(MessageRole.User);
            }

            prompt.IsBatch = prompt.Count > 1;
        }
        else
        {
            ChatMessages.ReadRequestField(ref json, prompt);
        }
    }

    public void ReadAnswer(ref JsonCursor json, AnswerDraft answer)
    {
        for (var fields = json.Fields(); json.Next(ref fields);)
        {
            if (json.Is("choices"u8))
            {
                answer.IsRecognized = true;
                var position = 0;
                for (var choices = json.Items(); json.Next(ref choices); position++)
                {
                    ReadChoice(ref json, answer, position);
                }
            }
            else if (json.Is("usage"u8))
            {
                OpenAIUsage.Read(ref json, answer);
            }
            else if (json.Is("x_groq"u8))
            {
                ReadGroq(ref json, answer);
            }
            else if (json.Is("citations"u8) || json.Is("search_results"u8))
            {
                answer.UsedServerTool |= json.IsFilled;
            }
            else
            {
                answer.ReadCommonField(in json);
            }
        }
    }

    private static void ReadChoice(ref JsonCursor json, AnswerDraft answer, long index)
    {
        var before = answer.Mark();
        string? reason = null;
        for (var fields = json.Fields(); json.Next(ref fields);)
        {
            if (json.Is("delta"u8) || json.Is("message"u8))
            {
                AnswerParts.ReadMessage(ref json, answer);
            }
            else if (json.Is("index"u8))
            {
                index = json.Count ?? index;
            }
            else if (json.Is("finish_reason"u8))
            {
                reason = json.Label;
            }
            else if (json.Is("text"u8))
            {
                answer.AddText(json.Escaped);
            }
            else if (json.Is("usage"u8))
            {
                OpenAIUsage.Read(ref json, answer);
            }
        }

        answer.Finish(reason, index);
        if (index != 0)
        {
            answer.Rewind(before);
        }
    }

    private static void ReadGroq(ref JsonCursor json, AnswerDraft answer)
    {
        for (var fields = json.Fields(); json.Next(ref fields);)
        {
            if (json.Is("usage"u8))
            {
                OpenAIUsage.Read(ref json, answer);
            }
            else
            {
                answer.ReadError(in json);
            }
        }
    }
}
