using Vista;
using Vista.Extensions.AI;
using Vista.SemanticKernel.ChatCompletion;

namespace Microsoft.SemanticKernel.ChatCompletion;

/// <summary>Adds Vista to a chat completion service that no kernel builder holds.</summary>
public static class VistaChatCompletionExtensions
{
    /// <summary>Wraps a service so that every call to it is scored, stripped and gap-checked.</summary>
    /// <param name="service">The service.</param>
    /// <param name="configure">Changes the options.</param>
    /// <param name="services">Provides the <c>Vista</c> section, loggers, meters and observers, if it has them.</param>
    /// <returns>The service to call in its place.</returns>
    /// <exception cref="VistaException">A setting cannot be used.</exception>
    public static IChatCompletionService WithVista(
        this IChatCompletionService service, Action<VistaClientOptions>? configure = null, IServiceProvider? services = null)
    {
        ArgumentNullException.ThrowIfNull(service);
        return new VistaChatCompletionService(service, VistaLayer.Create(configure, services));
    }
}
