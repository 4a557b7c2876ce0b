using System.Text.Json;

namespace Vista.Gateway.Json;

/// <summary>Writes the arrays that several answers share.</summary>
internal static class JsonLists
{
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
