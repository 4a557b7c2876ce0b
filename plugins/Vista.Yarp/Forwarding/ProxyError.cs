using System.Text.Json.Nodes;
using Microsoft.AspNetCore.Http;
using Yarp.ReverseProxy.Forwarder;

namespace Vista.Yarp.Forwarding;

/// <summary>An error of Vista's own. Its message is made of fixed words, so that it cannot hold a credential or an address.</summary>
internal sealed record ProxyError(int Status, string Type, string Message)
{
    public static ProxyError BadRequest(string message) => new(StatusCodes.Status400BadRequest, "invalid_request_error", message);

    public static ProxyError TooLarge(long? limit) => new(
        StatusCodes.Status413PayloadTooLarge,
        "request_too_large",
        FormattableString.Invariant($"The request body is larger than the {limit} bytes that this gateway accepts."));

    public static ProxyError OfUpload(Exception? exception, long? limit) => Find<BadHttpRequestException>(exception)?.StatusCode switch
    {
        StatusCodes.Status413PayloadTooLarge => TooLarge(limit),
        var status when status == StatusCodes.Status408RequestTimeout || exception is OperationCanceledException =>
            new(StatusCodes.Status408RequestTimeout, "timeout", "The request body arrived too slowly."),
        _ => BadRequest("The request body ended early, or its framing is broken."),
    };

    public static ProxyError Of(IForwarderErrorFeature failure, long? limit) => failure.Error switch
    {
        ForwarderError.RequestBodyClient => OfUpload(failure.Exception, limit),
        ForwarderError.NoAvailableDestinations =>
            new(StatusCodes.Status503ServiceUnavailable, "upstream_unavailable", "The route has no healthy provider."),
        _ when Find<OperationCanceledException>(failure.Exception) is not null =>
            new(StatusCodes.Status504GatewayTimeout, "upstream_timeout", "The provider did not answer in time."),
        _ => new(StatusCodes.Status502BadGateway, "upstream_error", Describe(failure)),
    };

    /// <summary>Writes the error in a shape that OpenAI's, Anthropic's, Google's and Amazon's clients all find their message in.</summary>
    public Task WriteAsync(HttpResponse response, bool isPlain)
    {
        var message = $"Vista: {Message}";
        var error = isPlain ? (JsonNode)message : new JsonObject { ["message"] = message, ["type"] = Type };
        response.StatusCode = Status;
        response.ContentType = "application/json";
        return response.WriteAsync(new JsonObject { ["type"] = "error", ["error"] = error, ["message"] = message }.ToJsonString());
    }

    private static string Describe(IForwarderErrorFeature failure) => Find<HttpRequestException>(failure.Exception)?.HttpRequestError switch
    {
        HttpRequestError.NameResolutionError => "The name of the provider could not be resolved.",
        HttpRequestError.ConnectionError => "The provider could not be reached.",
        HttpRequestError.SecureConnectionError => "A secure connection to the provider could not be made.",
        HttpRequestError.ProxyTunnelError => "The outbound proxy refused the connection to the provider.",
        _ when failure.Error == ForwarderError.RequestCreation => "The request to the provider could not be made.",
        _ => "The provider closed the connection, or sent an answer that is not valid HTTP.",
    };

    private static T? Find<T>(Exception? exception)
        where T : Exception => exception switch
        {
            null => null,
            T found => found,
            _ => Find<T>(exception.InnerException),
        };
}
