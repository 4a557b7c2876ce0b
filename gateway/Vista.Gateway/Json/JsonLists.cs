using System.Text.Json;

namespace Vista.Gateway.Json;

/// <summary>Writes the arrays that several answers share.</summary>
internal static class JsonLists
{
    public static void WriteObjects<T>(
        this Utf8JsonWriter json, string name, IEnumerable<T> items, Action<Utf8JsonWriter, T> writeProperties)
    {
        json.WriteStartArray(name);
        foreach (var item in items)
        {
            json.WriteStartObject();
            writeProperties(json, item);
            json.WriteEndObject();
        }

        json.WriteEndArray();
    }

    public static void WriteSpans(this Utf8JsonWriter json, string name, IEnumerable<TextSpan> spans) =>
        json.WriteObjects(name, spans, static (json, span) =>
        {
            json.WriteNumber("start", span.Start);
            json.WriteNumber("length", span.Length);
        });

    public static void WriteStrings(this Utf8JsonWriter json, string name, IEnumerable<string> values)
    {
        json.WriteStartArray(name);
        foreach (var value in values)
        {
            json.WriteStringValue(value);
        }

        json.WriteEndArray();
    }
}
