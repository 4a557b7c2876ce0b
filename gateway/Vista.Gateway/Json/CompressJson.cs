using System.Text.Json;

namespace Vista.Gateway.Json;

/// <summary>The JSON of a compressed text, for the command line and the API alike.</summary>
internal static class CompressJson
{
    public static void WriteProperties(Utf8JsonWriter json, CompressResult result)
    {
        json.WriteString("text", result.Text);
        json.WriteSpans("removed", result.Removed);
        json.WriteNumber("tokensBefore", result.TokensBefore);
        json.WriteNumber("tokensAfter", result.TokensAfter);
        json.WriteString("skipped", result.Skipped);
    }
}
