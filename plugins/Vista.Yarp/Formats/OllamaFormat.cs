using Vista.Yarp.Answers;
using Vista.Yarp.Json;
using Vista.Yarp.Requests;

namespace Vista.Yarp.Formats;

/// <summary>Ollama's chat and generate, which stream unless they are told not to.</summary>
internal sealed class OllamaFormat : IWireFormat
{
    public bool HasPlainErrors => true;

    public Generation? Match(ReadOnlySpan<char> path) => path.EndsWith("/api/chat") || path.EndsWith("/api/generate")
        ? new(this, "ollama", path.EndsWith("/chat") ? Generation.Chat : Generation.TextCompletion) { IsStreaming = true }
        : null;

    public void ReadRequestField(ref JsonCursor json, Prompt prompt)
    {
        if (json.Is("messages"u8))
        {
            ChatMessages.Read(ref json, prompt, ChatMessages.ReadText);
        }
        else if (json.Is("system"u8))
        {
            prompt.Add(in json);
            prompt.EndInstructions();
        }
        else if (json.Is("prompt"u8))
        {
            prompt.Add(in json);
            prompt.EndMessage(MessageRole.User);
        }
        else if (json.Is("images"u8) && json.IsFilled)
        {
            prompt.AddUnread();
            prompt.EndMessage(MessageRole.User, PromptPlace.Attachments);
        }
        else if (json.Is("context"u8))
        {
            prompt.AddKeptHistory(in json);
        }
        else
        {
            // With a suffix, the prompt is the first half of a text whose middle the model fills in.
            prompt.IsRaw |= (json.Is("raw"u8) && json.Boolean == true) || (json.Is("suffix"u8) && !json.Escaped.IsEmpty);
        }
    }

    public void ReadAnswer(ref JsonCursor json, AnswerDraft answer)
    {
        for (var fields = json.Fields(); json.Next(ref fields);)
        {
            answer.Usage.Input = json.CountOf("prompt_eval_count"u8);
            answer.Usage.Output = json.CountOf("eval_count"u8);
            answer.Usage.CacheRead = json.CountOf("prompt_eval_cached_count"u8);
            answer.IsFinished |= json.Is("done"u8) && json.Boolean == true;
            if (json.Is("message"u8))
            {
                AnswerParts.ReadMessage(ref json, answer);
            }
            else if (json.Is("response"u8))
            {
                AnswerParts.Read(ref json, answer);
            }
            else if (json.Is("done_reason"u8))
            {
                answer.Finish(json.Label);
            }
            else
            {
                answer.ReadCommonField(in json);
            }
        }
    }
}
