using System.Net;
using System.Net.Http.Json;
using System.Text;
using System.Text.Json;

namespace Vista.Gateway.Tests;

/// <summary>Short ways to make calls and read their answers.</summary>
internal static class Http
{
    public static StringContent Json(string json) => new(json, Encoding.UTF8, "application/json");

    public static StringContent Chat(string prompt, string model = "demo", bool stream = false) =>
        Json(JsonSerializer.Serialize(new { model, stream, messages = new[] { new { role = "user", content = prompt } } }));

    public static async Task<JsonElement> PostJsonAsync(this HttpClient client, string path, object body)
    {
        using var response = await client.PostAsJsonAsync(path, body);
        return await response.EnsureSuccessStatusCode().Content.ReadFromJsonAsync<JsonElement>();
    }

    public static async Task AssertErrorAsync(this Task<HttpResponseMessage> call, HttpStatusCode status, string cause)
    {
        using var response = await call;
        Assert.Equal(status, response.StatusCode);
        var error = (await response.Content.ReadFromJsonAsync<JsonElement>()).GetProperty("error");
        Assert.Contains(cause, error.Text("message"), StringComparison.Ordinal);
    }

    public static string? Text(this JsonElement parent, string name) => parent.GetProperty(name).GetString();

    public static JsonElement[] Items(this JsonElement parent, string name) => [.. parent.GetProperty(name).EnumerateArray()];
}
