using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Serialization.Metadata;
using Vista.Gateway.Json;

namespace Vista.Gateway.Api;

/// <summary>Answers with one JSON object.</summary>
internal static class JsonResponse
{
    private const int TokensPerFlush = 256;

    // Safe because the answer is only ever served as JSON, and it keeps messages readable in curl.
    private static readonly JsonWriterOptions Options = new() { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };

    public static Task WriteJsonAsync(this HttpContext context, Action<Utf8JsonWriter> writeProperties) =>
        context.StreamJsonAsync(json =>
        {
            writeProperties(json);
            return Task.CompletedTask;
        });

    public static async Task StreamJsonAsync(this HttpContext context, Func<Utf8JsonWriter, Task> writeProperties)
    {
        context.Response.ContentType = "application/json; charset=utf-8";
        await context.Response.StartAsync(context.RequestAborted);
        await using (var json = new Utf8JsonWriter(context.Response.BodyWriter, Options))
        {
            json.WriteStartObject();
            await writeProperties(json);
            json.WriteEndObject();
        }

        await context.Response.BodyWriter.FlushAsync(context.RequestAborted);
    }

    /// <summary>Writes <c>tokens</c> no faster than the caller reads: they are some forty times the size of their text.</summary>
    public static async Task WriteTokensAsync(this HttpContext context, Utf8JsonWriter json, IReadOnlyList<WordScore> words)
    {
        json.WriteStartArray("tokens");
        for (var i = 0; i < words.Count; i++)
        {
            ScoreJson.WriteToken(json, words[i]);
            if ((i + 1) % TokensPerFlush == 0)
            {
                json.Flush();
                await context.Response.BodyWriter.FlushAsync(context.RequestAborted);
            }
        }

        json.WriteEndArray();
    }

    public static void WriteValue<T>(this Utf8JsonWriter json, string name, T value, JsonTypeInfo<T> type)
    {
        json.WritePropertyName(name);
        JsonSerializer.Serialize(json, value, type);
    }

    public static void WritePropertiesOf<T>(this Utf8JsonWriter json, T value, JsonTypeInfo<T> type, string? except = null)
    {
        using var document = JsonSerializer.SerializeToDocument(value, type);
        foreach (var property in document.RootElement.EnumerateObject().Where(property => property.Name != except))
        {
            property.WriteTo(json);
        }
    }
}
