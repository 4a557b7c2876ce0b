using Vista.Yarp.Answers;
using Vista.Yarp.Json;
using Vista.Yarp.Requests;

namespace Vista.Yarp.Formats;

/// <summary>Anthropic's Messages API.</summary>
internal sealed class AnthropicFormat : IWireFormat
{
    // A tool's result may hold a document, whose source holds blocks. Nothing real goes deeper.
    private const int DeepestBlock = 16;

    public Generation? Match(ReadOnlySpan<char> path) => path.EndsWith("/v1/messages") ? new(this, "anthropic", Generation.Chat) : null;

    public void ReadRequestField(ref JsonCursor json, Prompt prompt)
    {
        if (json.Is("system"u8))
        {
            ChatMessages.ReadText(ref json, prompt);
            prompt.EndInstructions();
        }
        else if (json.Is("messages"u8))
        {
            ChatMessages.Read(ref json, prompt, ReadBlocks);
        }
    }

    public void ReadAnswer(ref JsonCursor json, AnswerDraft answer)
    {
        var isOutermost = json.Depth == 0;
        for (var fields = json.Fields(); json.Next(ref fields);)
        {
            if (isOutermost && (json.Is("message"u8) || json.Is("delta"u8)))
            {
                ReadAnswer(ref json, answer);
            }
            else if (json.Is("text"u8))
            {
                answer.AddText(json.Escaped);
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
                ReadUsage(ref json, answer.Usage);
            }
            else
            {
                answer.ReadCommonField(in json);
            }
        }
    }

    private static void ReadBlocks(ref JsonCursor json, Prompt prompt)
    {
        for (var blocks = json.Items(); json.Next(ref blocks);)
        {
            prompt.Add(in json);
            if (json.IsObject && json.Depth < DeepestBlock)
            {
                ReadBlock(ref json, prompt);
            }
        }
    }

    private static void ReadBlock(ref JsonCursor json, Prompt prompt)
    {
        var start = prompt.Count;
        var type = "text"u8;
        for (var fields = json.Fields(); json.Next(ref fields);)
        {
            if (json.Is("type"u8))
            {
                type = json.Keyword;
            }
            else if (json.Is("text"u8) || json.Is("data"u8))
            {
                prompt.Add(in json);
            }
            else if (json.Is("content"u8) || (json.Is("source"u8) && json.IsObject))
            {
                ReadBlocks(ref json, prompt);
            }
        }

        // A document is cited by its offsets, so it is treated as a tool's result: a source, but never edited.
        var isMaterial = type.EndsWith("tool_result"u8) || type.SequenceEqual("document"u8) || type.SequenceEqual("search_result"u8)
            || type.SequenceEqual("content"u8);
        prompt.KeepFrom(start, isMaterial || type.SequenceEqual("text"u8));
        if (isMaterial)
        {
            prompt.MarkAsToolResultFrom(start);
        }
    }

    // Counts are cumulative, and a later event gives null for those that it does not repeat.
    private static void ReadUsage(ref JsonCursor json, TokenUsage usage)
    {
        usage.InputExcludesCache = true;
        for (var fields = json.Fields(); json.Next(ref fields);)
        {
            usage.Input = (json.Is("input_tokens"u8) ? json.Count : null) ?? usage.Input;
            usage.Output = (json.Is("output_tokens"u8) ? json.Count : null) ?? usage.Output;
            usage.CacheRead = (json.Is("cache_read_input_tokens"u8) ? json.Count : null) ?? usage.CacheRead;
            usage.CacheWrite = (json.Is("cache_creation_input_tokens"u8) ? json.Count : null) ?? usage.CacheWrite;
        }
    }
}
