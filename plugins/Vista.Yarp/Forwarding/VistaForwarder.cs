using Microsoft.AspNetCore.Http;
using Yarp.ReverseProxy.Forwarder;

namespace Vista.Yarp.Forwarding;

/// <summary>Wraps YARP's forwarder, and so has the last word on each request whatever its route, cluster or transforms.</summary>
internal sealed class VistaForwarder(IHttpForwarder inner) : IHttpForwarder
{
    public ValueTask<ForwarderError> SendAsync(
        HttpContext context, string destinationPrefix, HttpMessageInvoker httpClient, ForwarderRequestConfig requestConfig,
        HttpTransformer transformer) =>
        SendAsync(context, destinationPrefix, httpClient, requestConfig, transformer, CancellationToken.None);

    public ValueTask<ForwarderError> SendAsync(
        HttpContext context, string destinationPrefix, HttpMessageInvoker httpClient, ForwarderRequestConfig requestConfig,
        HttpTransformer transformer, CancellationToken cancellationToken)
    {
        var request = context.Features.Get<ProviderRequest>();
        if (request is not null && requestConfig.ActivityTimeout is null)
        {
            requestConfig = requestConfig with { ActivityTimeout = request.Settings.Options.Timeout };
        }

        var invoker = new ProviderInvoker(httpClient, request?.Call);
        var transparent = new TransparentTransformer(transformer, invoker, request);
        return inner.SendAsync(context, destinationPrefix, invoker, requestConfig, transparent, cancellationToken);
    }
}
