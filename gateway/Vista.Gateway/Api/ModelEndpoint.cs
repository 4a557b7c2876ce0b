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
        GamFile.WriteShapes(json, gam);
        json.WriteEndObject();
    }
}
