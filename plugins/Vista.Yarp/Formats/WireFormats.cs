using Microsoft.AspNetCore.Http;

namespace Vista.Yarp.Formats;

/// <summary>Every API that Vista reads.</summary>
internal static class WireFormats
{
    public static readonly IWireFormat[] All =
    [
        new OpenAIChatFormat(), new OpenAIResponsesFormat(), new AnthropicFormat(), new GeminiFormat(), new OllamaFormat(),
        new BedrockFormat(), new BedrockInvokeFormat(new()), new CohereFormat(), new GeminiInteractionsFormat(),
    ];

    public static Generation? Match(HttpRequest request) => HttpMethods.IsPost(request.Method) ? Match(request.Path.Value) : null;

    public static Generation? Match(ReadOnlySpan<char> path)
    {
        foreach (var format in All)
        {
            if (format.Match(path.TrimEnd('/')) is { } generation)
            {
                return generation;
            }
        }

        return null;
    }
}
