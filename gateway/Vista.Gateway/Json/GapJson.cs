using System.Text.Json;

namespace Vista.Gateway.Json;

/// <summary>Writes a <see cref="GapReport"/> as the command line and the API give it.</summary>
internal static class GapJson
{
    public static void WriteProperties(Utf8JsonWriter json, GapReport report)
    {
        json.WriteString("verdict", WireName.Of(report.Verdict));
        json.WriteNumber("score", report.Score);
        json.WriteNumber("coverage", report.Coverage);
        json.WriteNumber("support", report.Support);
        json.WriteStartArray("missing");
        foreach (var concept in report.Missing)
        {
            WriteStartSpan(json, concept.Text, concept.Start, concept.Length);
            json.WriteNumber("importance", concept.Importance);
            json.WriteEndObject();
        }

        json.WriteEndArray();
        json.WriteStartArray("unsupported");
        foreach (var span in report.Unsupported)
        {
            WriteStartSpan(json, span.Text, span.Start, span.Length);
            json.WriteString("reason", WireName.Of(span.Reason));
            json.WriteEndObject();
        }

        json.WriteEndArray();
        json.WriteStrings("feedback", report.Feedback);
        json.WriteString("skipped", report.Skipped);
    }

    private static void WriteStartSpan(Utf8JsonWriter json, string text, int start, int length)
    {
        json.WriteStartObject();
        json.WriteString("text", text);
        json.WriteNumber("start", start);
        json.WriteNumber("length", length);
    }
}
