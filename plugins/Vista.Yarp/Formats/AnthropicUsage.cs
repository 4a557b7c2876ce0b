using Vista.Yarp.Answers;
using Vista.Yarp.Json;

namespace Vista.Yarp.Formats;

/// <summary>Anthropic's token counts.</summary>
internal static class AnthropicUsage
{
    public static void Read(ref JsonCursor json, TokenUsage usage)
    {
        usage.InputExcludesCache = true;
        TokenUsage? sum = null;
        for (var fields = json.Fields(); json.Next(ref fields);)
        {
            if (json.Is("iterations"u8))
            {
                sum = Sum(ref json);
            }
            else
            {
                ReadCount(ref json, usage);
            }
        }

        // The counts at the top leave out a compaction and an advisor's turns, which are billed all the same.
        if (sum is not null)
        {
            usage.RaiseTo(sum);
        }
    }

    private static TokenUsage Sum(ref JsonCursor json)
    {
        var sum = new TokenUsage();
        for (var iterations = json.Items(); json.Next(ref iterations);)
        {
            var iteration = new TokenUsage();
            for (var fields = json.Fields(); json.Next(ref fields);)
            {
                ReadCount(ref json, iteration);
            }

            sum.Add(iteration);
        }

        return sum;
    }

    private static void ReadCount(ref JsonCursor json, TokenUsage usage)
    {
        usage.Input = json.CountOf("input_tokens"u8);
        usage.Output = json.CountOf("output_tokens"u8);
        usage.CacheRead = json.CountOf("cache_read_input_tokens"u8);
        usage.CacheWrite = json.CountOf("cache_creation_input_tokens"u8);
    }
}
