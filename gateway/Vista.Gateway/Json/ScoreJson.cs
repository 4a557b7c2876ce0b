using System.Text.Json;

namespace Vista.Gateway.Json;

/// <summary>A relevance map as JSON, for the command line and the API alike.</summary>
internal static class ScoreJson
{
    /// <summary>Writes <c>tokens</c> and <c>warnings</c> into an open object.</summary>
    public static void WriteProperties(Utf8JsonWriter json, RelevanceMap map)
    {
        json.WriteStartArray("tokens"u8);
        for (var i = 0; i < map.Count; i++)
        {
            WriteToken(json, map[i]);
        }

        json.WriteEndArray();
        json.WriteStrings("warnings", map.Warnings);
    }

    /// <summary>Writes one token. Numbers have the single precision that they were computed in.</summary>
    public static void WriteToken(Utf8JsonWriter json, WordScore word)
    {
        json.WriteStartObject();
        json.WriteString("text"u8, word.Text);
        json.WriteNumber("start"u8, word.Start);
        json.WriteNumber("length"u8, word.Length);
        json.WriteNumber("angular"u8, (float)word.Angular);
        json.WriteNumber("magnitude"u8, (float)word.Magnitude);
        json.WriteNumber("dimensional"u8, (float)word.Dimensional);
        json.WriteNumber("score"u8, (float)word.Score);
        json.WriteNumber("relevance"u8, (float)word.Relevance);
        json.WriteString("tier"u8, WireName.Of(word.Tier));
        json.WriteNumber("percentile"u8, (float)word.Percentile);
        json.WriteString("lookup"u8, WireName.Of(word.Lookup));
        json.WriteString("limitedBy"u8, WireName.Of(word.LimitedBy));
        json.WriteEndObject();
    }
}
