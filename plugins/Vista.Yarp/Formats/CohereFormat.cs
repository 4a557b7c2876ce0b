using Vista.Yarp.Answers;
using Vista.Yarp.Json;
using Vista.Yarp.Requests;

namespace Vista.Yarp.Formats;

/// <summary>Cohere's Chat API, version 2.</summary>
internal sealed class CohereFormat : IWireFormat
{
    public Generation? Match(ReadOnlySpan<char> path) => path.EndsWith("/v2/chat") ? new(this, "cohere", Generation.Chat) : null;

    public void ReadRequestField(ref JsonCursor json, Prompt prompt) => ChatMessages.ReadRequestField(ref json, prompt);

    // The delta of an event has the fields of a plain answer.
    public void ReadAnswer(ref JsonCursor json, AnswerDraft answer)
    {
        var isOutermost = json.Depth == 0;
        for (var fields = json.Fields(); json.Next(ref fields);)
        {
            if (isOutermost && json.Is("delta"u8))
            {
                ReadAnswer(ref json, answer);
            }
            else if (json.Is("message"u8))
            {
                AnswerParts.ReadMessage(ref json, answer);
            }
            else if (json.Is("finish_reason"u8))
            {
                answer.Finish(json.Label);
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

    // The billed units leave out Cohere's own template, which the cached count includes, so they only stand in for missing counts.
    private static void ReadUsage(ref JsonCursor json, TokenUsage usage)
    {
        for (var fields = json.Fields(); json.Next(ref fields);)
        {
            usage.CacheRead = json.CountOf("cached_tokens"u8);
            var isBilled = json.Is("billed_units"u8);
            for (var counts = isBilled || json.Is("tokens"u8) ? json.Fields() : JsonScope.Empty; json.Next(ref counts);)
            {
                usage.Input = (isBilled ? usage.Input : null) ?? json.CountOf("input_tokens"u8);
                usage.Output = (isBilled ? usage.Output : null) ?? json.CountOf("output_tokens"u8);
            }
        }
    }
}
