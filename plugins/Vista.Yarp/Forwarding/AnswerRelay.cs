using System.Net;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.Features;
using Vista.Yarp.Headers;

namespace Vista.Yarp.Forwarding;

/// <summary>Decides, once the provider's headers are in, whether its answer is held for a check or relayed as it comes.</summary>
internal static class AnswerRelay
{
    public static async ValueTask PrepareAsync(
        HttpResponse response, HttpResponseMessage answer, ProviderRequest request, CancellationToken cancellationToken)
    {
        var (content, call) = (answer.Content, request.Call);

        // Only a POST: a WebSocket over HTTP/2 is answered with 200 too, and its content must stay writable.
        var mayStream = call?.MayStream ?? (request.IsBypassed && HttpMethods.IsPost(response.HttpContext.Request.Method));
        var isStream = answer.IsSuccessStatusCode && (mayStream || IsEventStream(content));
        if (isStream)
        {
            response.Headers[VistaHeaders.ProxyBuffering] = "no";
            response.HttpContext.Features.Get<IHttpResponseBodyFeature>()?.DisableBuffering();
        }

        call?.OnAnswering(answer);
        if (isStream || (call is not null && answer.StatusCode != HttpStatusCode.SwitchingProtocols))
        {
            var length = content.Headers.ContentLength;
            var source = await content.ReadAsStreamAsync(cancellationToken);
            var held = !isStream && call!.HoldsAnswer ? await call.HoldAsync(source, length, cancellationToken) : null;
            var relay = new RelayStream(source, held, isStream ? response : null, call, isStream ? null : length);
            answer.Content = new StreamContent(relay) { Headers = { ContentLength = length } };
        }

        call?.WriteHeaders(response.Headers);
        if (request.IsBypassed)
        {
            response.Headers[VistaHeaders.Skipped] = Skips.Bypass;
        }
    }

    private static bool IsEventStream(HttpContent content) =>
        content.Headers.NonValidated.TryGetValues("Content-Type", out var type)
        && type.ToString().StartsWith("text/event-stream", StringComparison.OrdinalIgnoreCase);
}
