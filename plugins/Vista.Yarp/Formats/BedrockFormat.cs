using Vista.Yarp.Answers;
using Vista.Yarp.Json;
using Vista.Yarp.Requests;

namespace Vista.Yarp.Formats;

/// <summary>Amazon Bedrock's Converse API.</summary>
internal sealed class BedrockFormat : IWireFormat
{
    private const string Models = "/model/";

    /// <summary>Gives the generation when the path has a model's id and one of these endings.</summary>
    public static Generation? Match(IWireFormat format, ReadOnlySpan<char> path, string plain, string streamed)
    {
        var isStreaming = path.EndsWith(streamed);
        var owner = isStreaming || path.EndsWith(plain) ? path[..path.LastIndexOf('/')] : default;
        if (owner.IndexOf(Models) is not (>= 0 and var start))
        {
            return null;
        }

        var model = Uri.UnescapeDataString(owner[(start + Models.Length)..]);
        return new(format, "aws.bedrock", Generation.Chat) { Model = model, IsStreaming = isStreaming, IsSettledByPath = true };
    }

    /// <summary>Tells whether a top-level field is one that only an exception has.</summary>
    public static bool IsException(in JsonCursor json) => json.IsString && (json.Is("message"u8) || json.Is("Message"u8));

    public Generation? Match(ReadOnlySpan<char> path) => Match(this, path, "/converse", "/converse-stream");

    public void ReadRequestField(ref JsonCursor json, Prompt prompt)
    {
        if (json.Is("system"u8))
        {
            BedrockBlocks.Read(ref json, prompt);
            prompt.EndInstructions();
        }
        else if (json.Is("messages"u8))
        {
            ChatMessages.Read(ref json, prompt, BedrockBlocks.Read);
        }
        else if (json.Is("promptVariables"u8))
        {
            TemplateVariables.Read(ref json, prompt);
        }
    }

    public void ReadAnswer(ref JsonCursor json, AnswerDraft answer)
    {
        for (var fields = json.Fields(); json.Next(ref fields);)
        {
            if (json.Is("delta"u8) || json.Is("start"u8))
            {
                AnswerParts.Read(ref json, answer);
            }
            else if (json.Is("output"u8))
            {
                for (var output = json.Fields(); json.Next(ref output, "message"u8);)
                {
                    AnswerParts.ReadMessage(ref json, answer);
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
            else if (IsException(in json))
            {
                answer.Fail(in json);
            }
        }
    }

    private static void ReadUsage(ref JsonCursor json, TokenUsage usage)
    {
        usage.InputExcludesCache = true;
        for (var fields = json.Fields(); json.Next(ref fields);)
        {
            usage.Input = json.CountOf("inputTokens"u8);
            usage.Output = json.CountOf("outputTokens"u8);
            usage.CacheRead = json.CountOf("cacheReadInputTokens"u8) ?? json.CountOf("cacheReadInputTokenCount"u8);
            usage.CacheWrite = json.CountOf("cacheWriteInputTokens"u8) ?? json.CountOf("cacheWriteInputTokenCount"u8);
        }
    }
}
