using Vista.Yarp.Answers;
using Vista.Yarp.Json;

namespace Vista.Yarp.Formats;

/// <summary>OpenAI's token counts, which completions and Responses name differently, and which compatible servers bend.</summary>
internal static class OpenAIUsage
{
    public static void Read(ref JsonCursor json, AnswerDraft answer)
    {
        var usage = answer.Usage;
        long? input = null, output = null, total = null, reasoning = null, flatReasoning = null;
        for (var fields = json.Fields(); json.Next(ref fields);)
        {
            input ??= json.CountOf("prompt_tokens"u8) ?? json.CountOf("input_tokens"u8);
            output ??= json.CountOf("completion_tokens"u8) ?? json.CountOf("output_tokens"u8);
            total ??= json.CountOf("total_tokens"u8);
            flatReasoning ??= json.CountOf("reasoning_tokens"u8);
            ReadCache(ref json, usage);
            for (var details = IsDetails(in json) ? json.Fields() : JsonScope.Empty; json.Next(ref details);)
            {
                reasoning ??= json.CountOf("reasoning_tokens"u8);
                ReadCache(ref json, usage);
            }
        }

        // A server in front of Claude may leave the cache out of the prompt's count, as Claude does.
        var cached = (usage.CacheRead ?? 0) + (usage.CacheWrite ?? 0);
        var isCacheApart = usage.CacheRead > input || (total - input - output == cached && (reasoning ?? flatReasoning) != cached);
        input += isCacheApart ? cached : 0;
        usage.Input = input;
        usage.Output = TokenUsage.Sum(output, ReasoningApart(output, total - input - (output ?? 0), reasoning, flatReasoning));
    }

    /// <summary>Gives the reasoning that a server bills as output but does not count there.</summary>
    /// <param name="output">The output that it counts.</param>
    /// <param name="surplus">What its total has beyond the input and the output, if it gives a total.</param>
    /// <param name="reasoning">The reasoning among the output's details.</param>
    /// <param name="flatReasoning">The reasoning beside the output, which Perplexity leaves out of the total too.</param>
    private static long? ReasoningApart(long? output, long? surplus, long? reasoning, long? flatReasoning) => surplus switch
    {
        > 0 => (reasoning ?? flatReasoning) is > 0 and var named ? Math.Min(named, surplus.Value) : surplus,
        null when reasoning > output => reasoning,
        _ => flatReasoning > output ? flatReasoning : null,
    };

    private static bool IsDetails(in JsonCursor json) => json.IsObject
        && (json.Is("prompt_tokens_details"u8) || json.Is("input_tokens_details"u8) || json.Is("prompt_token_details"u8)
            || json.Is("completion_tokens_details"u8) || json.Is("output_tokens_details"u8));

    private static void ReadCache(ref JsonCursor json, TokenUsage usage)
    {
        usage.CacheRead = json.CountOf("cached_tokens"u8) ?? json.CountOf("prompt_cache_hit_tokens"u8)
            ?? json.CountOf("cache_read_input_tokens"u8) ?? json.CountOf("num_cached_tokens"u8);
        usage.CacheWrite = json.CountOf("cache_write_tokens"u8) ?? json.CountOf("cache_creation_input_tokens"u8);
    }
}
