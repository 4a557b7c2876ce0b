using System.Text.Json;
using Vista.Gateway.Json;
using Vista.Ranking;

namespace Vista.Gateway.Api;

/// <summary>Describes the word vectors and the ranking model in use.</summary>
internal static class ModelEndpoint
{
    public static Task GetAsync(HttpContext context) => context.WriteJsonAsync(json =>
    {
        var current = context.RequestServices.GetRequiredService<VistaAnalyzer>();
        var table = current.Vectors;
        json.WriteStartObject("vectors");
        json.WriteString("name", table.Info.Name);
        json.WriteNumber("words", table.Count);
        json.WriteNumber("dimensions", table.Dimensions);
        json.WriteString("weighting", WireName.Of(table.Info.Weighting));
        json.WriteString("fingerprint", table.Fingerprint);
        json.WriteBoolean("builtIn", string.IsNullOrEmpty(current.Options.Vectors));
        json.WriteEndObject();
        WriteGam(json, current.Gam, table.Fingerprint);
    });

    private static void WriteGam(Utf8JsonWriter json, GamModel gam, string fingerprint)
    {
        json.WriteStartObject("gam");
        json.WriteNumber("bias", gam.Bias);
        json.WriteBoolean("matchesVectors", gam.VectorsFingerprint == fingerprint);
        json.WriteStartArray("shapes");
        foreach (var shape in gam.Shapes)
        {
            json.WriteStartObject();
            json.WriteString("feature", shape.Feature);
            WriteNumbers(json, "upperBounds", shape.UpperBounds);
            WriteNumbers(json, "effects", shape.Effects);
            json.WriteEndObject();
        }

        json.WriteEndArray();
        json.WriteEndObject();
    }

    private static void WriteNumbers(Utf8JsonWriter json, string name, double[] values)
    {
        json.WriteStartArray(name);
        Array.ForEach(values, json.WriteNumberValue);
        json.WriteEndArray();
    }
}
