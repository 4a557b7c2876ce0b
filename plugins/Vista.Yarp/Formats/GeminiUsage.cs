using Vista.Yarp.Answers;
using Vista.Yarp.Json;

namespace Vista.Yarp.Formats;

/// <summary>Gemini's token counts, which generateContent and Interactions name differently.</summary>
internal static class GeminiUsage
{
    // What Google's own tools fetch is billed as input, and thinking as output. The other providers count them there.
    public static void Read(ref JsonCursor json, TokenUsage usage)
    {
        long? prompt = null, tools = null, answer = null, thoughts = null;
        for (var fields = json.Fields(); json.Next(ref fields);)
        {
            prompt ??= json.CountOf("promptTokenCount"u8) ?? json.CountOf("total_input_tokens"u8);
            tools ??= json.CountOf("toolUsePromptTokenCount"u8) ?? json.CountOf("total_tool_use_tokens"u8);
            answer ??= json.CountOf("candidatesTokenCount"u8) ?? json.CountOf("total_output_tokens"u8);
            thoughts ??= json.CountOf("thoughtsTokenCount"u8) ?? json.CountOf("total_thought_tokens"u8)
                ?? json.CountOf("total_reasoning_tokens"u8);
            usage.CacheRead = json.CountOf("cachedContentTokenCount"u8) ?? json.CountOf("total_cached_tokens"u8);
        }

        (usage.Input, usage.Output) = (TokenUsage.Sum(prompt, tools), TokenUsage.Sum(answer, thoughts));
    }
}
