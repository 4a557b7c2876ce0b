using System.Text.Json;

namespace Vista.Gateway.Json;

/// <summary>The JSON of a stripped text, for the command line and the API alike.</summary>
internal static class StripJson
{
    public static void WriteProperties(Utf8JsonWriter json, StripResult result)
    {
        json.WriteString("text", result.Text);
        json.WriteSpans("removed", result.Removed);
        json.WriteStartArray("kept");
        foreach (var word in result.Kept)
        {
            json.WriteStartObject();
            json.WriteNumber("start", word.Start);
            json.WriteNumber("length", word.Length);
            json.WriteString("rule", word.Rule);
            json.WriteEndObject();
        }

        json.WriteEndArray();
        json.WriteNumber("tokensBefore", result.TokensBefore);
        json.WriteNumber("tokensAfter", result.TokensAfter);
        json.WriteString("skipped", result.Skipped);
    }
}
