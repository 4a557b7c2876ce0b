using Microsoft.Extensions.DependencyInjection;
using Vista;
using Vista.Exchanges;
using Vista.Yarp;
using Vista.Yarp.Memory;
using Vista.Yarp.Settings;

namespace Microsoft.AspNetCore.Builder;

/// <summary>Adds Vista to YARP's pipeline.</summary>
public static class VistaReverseProxyApplicationBuilderExtensions
{
    /// <summary>
    /// Scores, strips and gap-checks the LLM calls that the proxy forwards. As with any custom pipeline,
    /// add session affinity, load balancing and passive health checks after it if the clusters use them.
    /// </summary>
    /// <param name="builder">The proxy's pipeline.</param>
    /// <returns>The same pipeline.</returns>
    /// <exception cref="VistaException">A setting is bad.</exception>
    /// <exception cref="InvalidOperationException"><c>AddVista</c> was not called.</exception>
    public static IReverseProxyApplicationBuilder UseVista(this IReverseProxyApplicationBuilder builder)
    {
        ArgumentNullException.ThrowIfNull(builder);
        var services = builder.ApplicationServices;
        var settings = services.GetService<SettingsSource>()
            ?? throw new InvalidOperationException("UseVista needs its services: call AddReverseProxy().AddVista() first.");
        var (pipeline, budget) = (services.GetRequiredService<VistaPipeline>(), services.GetRequiredService<MemoryBudget>());
        builder.Use(next => new VistaMiddleware(next, settings, pipeline, budget).InvokeAsync);
        return builder;
    }
}
