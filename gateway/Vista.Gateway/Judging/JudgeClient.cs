using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;
using Vista.Gateway.Hosting;

namespace Vista.Gateway.Judging;

/// <summary>Asks an OpenAI-compatible endpoint. It has connections of its own, and never sees a caller's request.</summary>
internal sealed class JudgeClient(OutboundProxy? proxy) : IDisposable
{
    private const int MaxReplyBytes = 1024 * 1024;

    // A redirect would send the claims to an address that nobody chose.
    private readonly HttpClient _http = new(new SocketsHttpHandler
    {
        AllowAutoRedirect = false,
        UseCookies = false,
        UseProxy = proxy is not null,
        Proxy = proxy,
        PooledConnectionLifetime = TimeSpan.FromMinutes(5),
    })
    {
        Timeout = Timeout.InfiniteTimeSpan,
        MaxResponseContentBufferSize = MaxReplyBytes,
    };

    /// <summary>Gives the judge of some settings, or null when they name none. Its failures are <see cref="VistaException"/>s.</summary>
    public JudgeModel? For(JudgeEndpoint endpoint) => endpoint.Locate() is { } address
        ? (instructions, claims, cancellationToken) => AskAsync(address, endpoint, instructions, claims, cancellationToken)
        : null;

    public void Dispose() => _http.Dispose();

    private static JsonObject Message(string role, string content) => new() { ["role"] = role, ["content"] = content };

    private static string? ReadText(string reply)
    {
        try
        {
            return (string?)JsonNode.Parse(reply)?["choices"]?[0]?["message"]?["content"];
        }
        catch (Exception exception) when (exception is JsonException or InvalidOperationException or ArgumentException)
        {
            return null;
        }
    }

    private async Task<string?> AskAsync(
        Uri address, JudgeEndpoint endpoint, string instructions, string claims, CancellationToken cancellationToken)
    {
        // Only what every such server takes: some models refuse a temperature, a token limit or a response format.
        var body = new JsonObject
        {
            ["model"] = endpoint.Model,
            ["messages"] = new JsonArray(Message("system", instructions), Message("user", claims)),
        };
        using var request = new HttpRequestMessage(HttpMethod.Post, address)
        {
            Content = new StringContent(body.ToJsonString(), Encoding.UTF8, "application/json"),
            Headers = { Authorization = string.IsNullOrEmpty(endpoint.Key) ? null : new("Bearer", endpoint.Key) },
        };
        try
        {
            using var response = await _http.SendAsync(request, cancellationToken);
            return response.IsSuccessStatusCode
                ? ReadText(await response.Content.ReadAsStringAsync(cancellationToken))
                : throw new VistaException($"The judge answered with status {(int)response.StatusCode}.");
        }
        catch (HttpRequestException exception)
        {
            throw new VistaException($"The request to the judge failed with {exception.HttpRequestError}.");
        }
    }
}
