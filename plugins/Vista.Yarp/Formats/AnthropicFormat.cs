using Vista.Yarp.Answers;
using Vista.Yarp.Json;
using Vista.Yarp.Requests;

namespace Vista.Yarp.Formats;

/// <summary>Anthropic's Messages API.</summary>
internal sealed class AnthropicFormat : IWireFormat
{
    public Generation? Match(ReadOnlySpan<char> path) => path.EndsWith("/v1/messages")
        ? new(this, "anthropic", Generation.Chat)
        : Vertex.MatchRaw(this, path, "/publishers/anthropic/models/");

    public void ReadRequestField(ref JsonCursor json, Prompt prompt)
    {
        if (json.Is("system"u8))
        {
            ChatMessages.ReadText(ref json, prompt);
            prompt.EndInstructions();
        }
        else if (json.Is("messages"u8))
        {
            ChatMessages.Read(ref json, prompt, AnthropicBlocks.Read);
        }
        else if (json.Is("thread"u8))
        {
            for (var thread = json.Fields(); json.Next(ref thread, "previous_message_id"u8);)
            {
                prompt.AddKeptHistory(in json);
            }
        }
    }

    public void ReadAnswer(ref JsonCursor json, AnswerDraft answer)
    {
        for (var fields = json.Fields(); json.Next(ref fields);)
        {
            ReadAnswerField(ref json, answer);
        }
    }

    public void ReadAnswerField(ref JsonCursor json, AnswerDraft answer)
    {
        var isOutermost = json.Depth == 1;
        if (isOutermost && (json.Is("message"u8) || json.Is("delta"u8)))
        {
            ReadAnswer(ref json, answer);
        }
        else if (json.Is("text"u8))
        {
            answer.AddText(json.Escaped);
        }
        else if (json.Is("partial_json"u8))
        {
            answer.Calls.AddArguments(json.Escaped);
        }
        else if (isOutermost && (json.Is("content"u8) || json.Is("content_block"u8)))
        {
            AnswerParts.Read(ref json, answer);
        }
        else if (json.Is("stop_reason"u8))
        {
            answer.Finish(json.Label);
        }
        else if (json.Is("type"u8))
        {
            answer.IsFinished |= json.Keyword.SequenceEqual("message_stop"u8);
        }
        else if (json.Is("usage"u8))
        {
            AnthropicUsage.Read(ref json, answer.Usage);
        }
        else
        {
            answer.ReadCommonField(in json);
        }
    }
}
