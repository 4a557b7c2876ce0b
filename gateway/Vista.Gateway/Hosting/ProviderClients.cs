using System.Text;
using Yarp.ReverseProxy.Forwarder;

namespace Vista.Gateway.Hosting;

/// <summary>Makes the client with which each cluster calls its provider.</summary>
internal sealed class ProviderClients(OutboundProxy? proxy) : ForwarderHttpClientFactory
{
    protected override void ConfigureHandler(ForwarderHttpClientContext context, SocketsHttpHandler handler)
    {
        base.ConfigureHandler(context, handler);
        HeaderBytes.Keep(handler);

        // To save the connection, an answer that its caller left would be read for two more seconds, while the model generates.
        handler.MaxResponseDrainSize = 0;

        // A cluster's own proxy wins.
        if (proxy is not null && !handler.UseProxy)
        {
            (handler.Proxy, handler.UseProxy) = (proxy, true);
        }
    }

    protected override HttpMessageHandler WrapHandler(ForwarderHttpClientContext context, HttpMessageHandler handler) =>
        handler is SocketsHttpHandler { Proxy: OutboundProxy used } ? new EarlyLogin(used, handler) : handler;

    /// <summary>
    /// .NET logs in to a proxy by sending a refused request again, which a forwarded body does not allow. Only plain HTTP needs this:
    /// an HTTPS call logs in while it opens its tunnel, and the header would reach the provider.
    /// </summary>
    private sealed class EarlyLogin(OutboundProxy proxy, HttpMessageHandler inner) : DelegatingHandler(inner)
    {
        protected override Task<HttpResponseMessage> SendAsync(HttpRequestMessage request, CancellationToken cancellationToken)
        {
            if (request.RequestUri is { Scheme: "http" } target && proxy.GetProxy(target) is { Scheme: "http" or "https" } address
                && proxy.Credentials?.GetCredential(address, "Basic") is { UserName.Length: > 0 } login)
            {
                var user = login.Domain.Length > 0 ? $"{login.Domain}\\{login.UserName}" : login.UserName;
                request.Headers.ProxyAuthorization =
                    new("Basic", Convert.ToBase64String(Encoding.UTF8.GetBytes($"{user}:{login.Password}")));
            }

            return base.SendAsync(request, cancellationToken);
        }
    }
}
