using Vista.Exchanges;
using Vista.Yarp.Answers;
using Vista.Yarp.Json;
using Vista.Yarp.Requests;

namespace Vista.Yarp.Formats;

/// <summary>Amazon Bedrock's Converse API.</summary>
internal sealed class BedrockFormat : IWireFormat
{
    private const string Models = "/model/";

    public Generation? Match(ReadOnlySpan<char> path)
    {
        var isStreaming = path.EndsWith("/converse-stream");
        var owner = isStreaming || path.EndsWith("/converse") ? path[..path.LastIndexOf('/')] : default;
        if (owner.IndexOf(Models) is not (>= 0 and var start))
        {
            return null;
        }

        var model = Uri.UnescapeDataString(owner[(start + Models.Length)..]);
        return new(this, "aws.bedrock", Generation.Chat) { Model = model, IsStreaming = isStreaming, IsSettledByPath = true };
    }

    public void ReadRequestField(ref JsonCursor json, Prompt prompt)
    {
        if (json.Is("system"u8))
        {
            ReadBlocks(ref json, prompt);
            prompt.EndInstructions();
        }
        else if (json.Is("messages"u8))
        {
            ChatMessages.Read(ref json, prompt, ReadBlocks);
        }
    }

    public void ReadAnswer(ref JsonCursor json, AnswerDraft answer)
    {
        for (var fields = json.Fields(); json.Next(ref fields);)
        {
            if (json.Is("delta"u8))
            {
                AnswerParts.Read(ref json, answer);
            }
            else if (json.Is("output"u8))
            {
                for (var output = json.Fields(); json.Next(ref output, "message"u8);)
                {
                    for (var message = json.Fields(); json.Next(ref message, "content"u8);)
                    {
                        AnswerParts.Read(ref json, answer);
                    }
                }
            }
            else if (json.Is("stopReason"u8))
            {
                answer.Finish(json.Label);
            }
            else if (json.Is("usage"u8))
            {
                ReadUsage(ref json, answer.Usage);
            }
            else if (json.Is("message"u8) && json.IsString)
            {
                // Only an exception has a message at the top.
                answer.Note(AnswerKind.Error);
            }
        }
    }

    private static void ReadBlocks(ref JsonCursor json, Prompt prompt)
    {
        for (var blocks = json.Items(); json.Next(ref blocks);)
        {
            for (var fields = json.Fields(); json.Next(ref fields);)
            {
                if (json.Is("text"u8))
                {
                    prompt.Add(in json);
                }
                else if (json.Is("toolResult"u8))
                {
                    for (var result = json.Fields(); json.Next(ref result, "content"u8);)
                    {
                        ReadMaterial(ref json, prompt);
                    }
                }
                else if (json.Is("document"u8))
                {
                    for (var document = json.Fields(); json.Next(ref document, "source"u8);)
                    {
                        ReadMaterial(ref json, prompt);
                    }
                }
            }
        }
    }

    private static void ReadMaterial(ref JsonCursor json, Prompt prompt)
    {
        for (var blocks = json.Items(); json.Next(ref blocks);)
        {
            for (var fields = json.Fields(); json.Next(ref fields);)
            {
                if (json.Is("text"u8) || json.Is("json"u8))
                {
                    prompt.AddToolResult(ref json);
                }
            }
        }
    }

    private static void ReadUsage(ref JsonCursor json, TokenUsage usage)
    {
        usage.InputExcludesCache = true;
        for (var fields = json.Fields(); json.Next(ref fields);)
        {
            usage.Input = json.Is("inputTokens"u8) ? json.Count : usage.Input;
            usage.Output = json.Is("outputTokens"u8) ? json.Count : usage.Output;
            usage.CacheRead = json.Is("cacheReadInputTokens"u8) ? json.Count : usage.CacheRead;
            usage.CacheWrite = json.Is("cacheWriteInputTokens"u8) ? json.Count : usage.CacheWrite;
        }
    }
}
