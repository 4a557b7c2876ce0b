using System.IO.Hashing;
using System.Text.Encodings.Web;
using System.Text.Json;
using Vista.Benchmarks.Servers;

namespace Vista.Benchmarks.Gateway;

/// <summary>Makes and sends OpenAI chat requests.</summary>
internal static class Chat
{
    public const string SummaryInstruction = "Summarize the following text in 100 words.\n\n";

    private static readonly JsonSerializerOptions Json = new() { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };

    public static HttpClient Client { get; } =
        new(new SocketsHttpHandler { UseProxy = false, MaxResponseDrainSize = 0 }) { Timeout = TimeSpan.FromMinutes(20) };

    /// <summary>Gives a conversation that ends with the user's turn. A turn is a string or an array of parts.</summary>
    public static byte[] Body(IReadOnlyList<object> turns, bool stream = false) => JsonSerializer.SerializeToUtf8Bytes(
        new
        {
            model = "small",
            stream,
            messages = turns.Select((content, i) => new { role = (turns.Count - i) % 2 == 1 ? "user" : "assistant", content }),
        },
        Json);

    public static async Task<HttpResponseMessage> SendAsync(string url, byte[] body, params (string Name, string Value)[] headers)
    {
        using var request = new HttpRequestMessage(HttpMethod.Post, url)
        {
            Content = new ByteArrayContent(body) { Headers = { ContentType = new("application/json") } },
        };
        foreach (var (name, value) in headers)
        {
            request.Headers.Add(name, value);
        }

        return await Client.SendAsync(request, HttpCompletionOption.ResponseHeadersRead);
    }

    public static bool ArrivedUnchanged(byte[] body, HttpResponseMessage response) =>
        response.Headers.TryGetValues(Upstream.BodyHashHeader, out var hash) && hash.Single() == Convert.ToHexString(XxHash3.Hash(body));

    public static double Median(IEnumerable<double> values) => values.Order().ToArray() is var sorted ? sorted[sorted.Length / 2] : 0;
}
