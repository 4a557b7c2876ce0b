using System.Net.Http.Headers;
using Microsoft.AspNetCore.Http;
using Vista.Yarp.Headers;
using Yarp.ReverseProxy.Forwarder;

namespace Vista.Yarp.Forwarding;

/// <summary>Runs a route's own transforms, and then takes out whatever would show that a proxy stands in between.</summary>
/// <remarks>Outside Vista's scope <paramref name="request"/> is null, and only Vista's headers and the logged query change.</remarks>
internal sealed class TransparentTransformer(HttpTransformer inner, ProviderInvoker invoker, ProviderRequest? request) : HttpTransformer
{
    public override async ValueTask TransformRequestAsync(
        HttpContext httpContext, HttpRequestMessage proxyRequest, string destinationPrefix, CancellationToken cancellationToken)
    {
        await inner.TransformRequestAsync(httpContext, proxyRequest, destinationPrefix, cancellationToken);
        var caller = httpContext.Request;
        var target = proxyRequest.RequestUri ?? RequestUtilities.MakeDestinationAddress(destinationPrefix, caller.Path, caller.QueryString);
        proxyRequest.RequestUri = invoker.Hide(request is null ? target : ExactTarget.Restore(target, caller));

        var hidesCaller = request is { Settings.SendsForwardedHeaders: false };
        Remove(proxyRequest.Headers, hidesCaller ? IsVistasOrNamesTheCaller : VistaHeaders.IsVistas);
        CrossOrigin.HidePreflightNames(caller, proxyRequest.Headers);
        request?.Call?.OnSending(proxyRequest);
    }

    public override async ValueTask<bool> TransformResponseAsync(
        HttpContext httpContext, HttpResponseMessage? proxyResponse, CancellationToken cancellationToken)
    {
        if (request is not null && proxyResponse is not null)
        {
            // A caller must be able to trust that these come from this gateway.
            Remove(proxyResponse.Headers, VistaHeaders.IsVistas);
        }

        var relaysBody = await inner.TransformResponseAsync(httpContext, proxyResponse, cancellationToken);
        if (!relaysBody || proxyResponse is null || httpContext.Response.HasStarted)
        {
            return relaysBody;
        }

        if (request?.Call is null && ControlHeaders.AsksToEdit(httpContext.Request.Headers))
        {
            httpContext.Response.Headers[VistaHeaders.Skipped] = Skips.UnreadPath;
        }

        if (request is not null)
        {
            await AnswerRelay.PrepareAsync(httpContext.Response, proxyResponse, request, cancellationToken);
        }

        CrossOrigin.Extend(httpContext.Request, httpContext.Response.Headers);
        return relaysBody;
    }

    public override ValueTask TransformResponseTrailersAsync(
        HttpContext httpContext, HttpResponseMessage proxyResponse, CancellationToken cancellationToken)
    {
        request?.IsAnswered = true;
        return inner.TransformResponseTrailersAsync(httpContext, proxyResponse, cancellationToken);
    }

    private static bool IsVistasOrNamesTheCaller(string header) => VistaHeaders.IsVistas(header)
        || header.StartsWith("X-Forwarded-", StringComparison.OrdinalIgnoreCase)
        || header.Equals("Forwarded", StringComparison.OrdinalIgnoreCase);

    private static void Remove(HttpHeaders headers, Predicate<string> isUnwanted)
    {
        List<string> names = [];
        foreach (var (name, _) in headers.NonValidated)
        {
            if (isUnwanted(name))
            {
                names.Add(name);
            }
        }

        foreach (var name in names)
        {
            headers.Remove(name);
        }
    }
}
