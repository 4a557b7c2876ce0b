using Microsoft.AspNetCore.Http;
using Vista.Yarp.Headers;
using Yarp.ReverseProxy.Forwarder;

namespace Vista.Yarp.Forwarding;

/// <summary>Runs a route's own transforms, and then takes out whatever would show that a proxy stands in between.</summary>
/// <remarks>Outside Vista's scope <paramref name="request"/> is null, and only the control headers and the logged query go.</remarks>
internal sealed class TransparentTransformer(HttpTransformer inner, QueryHidingInvoker invoker, ProviderRequest? request) : HttpTransformer
{
    public override async ValueTask TransformRequestAsync(
        HttpContext httpContext, HttpRequestMessage proxyRequest, string destinationPrefix, CancellationToken cancellationToken)
    {
        await inner.TransformRequestAsync(httpContext, proxyRequest, destinationPrefix, cancellationToken);
        var caller = httpContext.Request;
        var target = proxyRequest.RequestUri ?? RequestUtilities.MakeDestinationAddress(destinationPrefix, caller.Path, caller.QueryString);
        proxyRequest.RequestUri = invoker.Hide(request is null ? target : ExactTarget.Restore(target, caller));

        List<string>? unwanted = null;
        foreach (var (name, _) in proxyRequest.Headers.NonValidated)
        {
            if (VistaHeaders.IsVistas(name) || (request is { Settings.SendsForwardedHeaders: false } && NamesTheCaller(name)))
            {
                (unwanted ??= []).Add(name);
            }
        }

        foreach (var name in unwanted ?? [])
        {
            proxyRequest.Headers.Remove(name);
        }

        request?.Call?.OnSending(proxyRequest);
    }

    public override async ValueTask<bool> TransformResponseAsync(
        HttpContext httpContext, HttpResponseMessage? proxyResponse, CancellationToken cancellationToken)
    {
        if (request is null || proxyResponse is null)
        {
            return await inner.TransformResponseAsync(httpContext, proxyResponse, cancellationToken);
        }

        // A caller must be able to trust that these come from this gateway.
        foreach (var name in proxyResponse.Headers.NonValidated.Select(header => header.Key).Where(VistaHeaders.IsVistas).ToArray())
        {
            proxyResponse.Headers.Remove(name);
        }

        var relaysBody = await inner.TransformResponseAsync(httpContext, proxyResponse, cancellationToken);
        if (request.IsBypassed)
        {
            httpContext.Response.Headers[VistaHeaders.Skipped] = Skips.Bypass;
        }

        if (relaysBody && !httpContext.Response.HasStarted)
        {
            await AnswerRelay.PrepareAsync(httpContext.Response, proxyResponse, request.Call, cancellationToken);
        }

        return relaysBody;
    }

    public override ValueTask TransformResponseTrailersAsync(
        HttpContext httpContext, HttpResponseMessage proxyResponse, CancellationToken cancellationToken) =>
        inner.TransformResponseTrailersAsync(httpContext, proxyResponse, cancellationToken);

    private static bool NamesTheCaller(string header) =>
        header.StartsWith("X-Forwarded-", StringComparison.OrdinalIgnoreCase) || header.Equals("Forwarded", StringComparison.OrdinalIgnoreCase);
}
