using Vista.Yarp.Answers;
using Vista.Yarp.Json;

namespace Vista.Yarp.Formats;

/// <summary>OpenAI's token counts, which completions and Responses name differently.</summary>
internal static class OpenAIUsage
{
    public static void Read(ref JsonCursor json, AnswerDraft answer)
    {
        for (var fields = json.Fields(); json.Next(ref fields);)
        {
            if (json.Is("prompt_tokens"u8) || json.Is("input_tokens"u8))
            {
                answer.Usage.Input = json.Count;
            }
            else if (json.Is("completion_tokens"u8) || json.Is("output_tokens"u8))
            {
                answer.Usage.Output = json.Count;
            }
            else if (json.Is("prompt_tokens_details"u8) || json.Is("input_tokens_details"u8))
            {
                for (var details = json.Fields(); json.Next(ref details, "cached_tokens"u8);)
                {
                    answer.Usage.CacheRead = json.Count;
                }
            }
        }
    }
}
