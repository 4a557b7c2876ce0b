using Microsoft.Extensions.DependencyInjection.Extensions;
using Microsoft.Extensions.Options;
using Microsoft.SemanticKernel;
using Vista;
using Vista.Extensions.AI;
using Vista.SemanticKernel.Filters;

namespace Microsoft.Extensions.DependencyInjection;

/// <summary>Adds Vista to the kernels that a service provider makes.</summary>
public static class VistaKernelServiceCollectionExtensions
{
    /// <summary>
    /// Adds the filters that score, strip and gap-check every prompt function. Calling this again only changes the options.
    /// </summary>
    /// <param name="services">The services that kernels are made from.</param>
    /// <param name="configure">Changes the options, after the app's <c>Vista</c> section is bound to them.</param>
    /// <returns>The same services. A setting that cannot be used throws <see cref="VistaException"/> when the host starts.</returns>
    public static IServiceCollection AddVista(this IServiceCollection services, Action<VistaClientOptions>? configure = null)
    {
        ArgumentNullException.ThrowIfNull(services);
        var options = services.AddOptions<VistaClientOptions>();
        if (!services.Any(service => service.ServiceType == typeof(VistaLayer)))
        {
            // The analyzer throws for a bad setting, and names it better than a failed validation would.
            options.Configure<IServiceProvider>(ClientSettings.Bind)
                .Validate(value => new VistaAnalyzer(value) is not null)
                .ValidateOnStart();
            services.AddSingleton(provider => new VistaLayer(provider.GetRequiredService<IOptions<VistaClientOptions>>().Value, provider));
            services.TryAddSingleton(provider => provider.GetRequiredService<VistaLayer>().Analyzer);
            services.AddSingleton<IFunctionInvocationFilter, VistaInvocationFilter>();
            services.AddSingleton<IPromptRenderFilter, VistaRenderFilter>();
        }

        if (configure is not null)
        {
            options.Configure(configure);
        }

        return services;
    }
}
