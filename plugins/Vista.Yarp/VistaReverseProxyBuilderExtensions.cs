using System.Diagnostics.Metrics;
using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection.Extensions;
using Microsoft.Extensions.Logging;
using Vista;
using Vista.Exchanges;
using Vista.Yarp.Forwarding;
using Vista.Yarp.Memory;
using Vista.Yarp.Settings;
using Yarp.ReverseProxy.Configuration.RouteValidators;
using Yarp.ReverseProxy.Forwarder;

namespace Microsoft.Extensions.DependencyInjection;

/// <summary>Adds Vista to a YARP host.</summary>
public static class VistaReverseProxyBuilderExtensions
{
    /// <summary>Adds what <c>UseVista</c> needs. Settings come from the <c>Vista</c> section, and follow its reloads.</summary>
    /// <param name="builder">The proxy's builder.</param>
    /// <param name="configure">Changes the settings after each reading of the section.</param>
    /// <returns>The same builder.</returns>
    public static IReverseProxyBuilder AddVista(this IReverseProxyBuilder builder, Action<VistaProxyOptions>? configure = null)
    {
        ArgumentNullException.ThrowIfNull(builder);
        var services = builder.Services;
        if (!services.Any(service => service.ServiceType == typeof(SettingsSource)))
        {
            AddServices(services);
            WrapForwarder(services);
        }

        if (configure is not null)
        {
            services.Configure(configure);
        }

        return builder;
    }

    private static void AddServices(IServiceCollection services)
    {
        services.AddOptions<VistaProxyOptions>().Configure<IConfiguration>((options, configuration) =>
            SettingsBinder.Bind(configuration.GetSection(SettingsBinder.Section), options, allowUnknownKeys: true));
        services.AddSingleton<SettingsSource>();
        services.AddSingleton<IRouteValidator, RouteMetadataValidator>();
        services.TryAddTransient(provider => provider.GetRequiredService<SettingsSource>().Current.Defaults.Analyzer);
        services.AddSingleton(provider =>
        {
            var settings = provider.GetRequiredService<SettingsSource>();
            return new MemoryBudget(() => settings.Current.Defaults.Options.Limits.MemoryBudgetBytes);
        });
        services.TryAddSingleton(provider => new VistaPipeline(
            provider.GetService<ILoggerFactory>(),
            provider.GetService<IMeterFactory>(),
            provider.GetServices<IExchangeObserver>(),
            provider.GetService<TimeProvider>()));
    }

    private static void WrapForwarder(IServiceCollection services)
    {
        var inner = services.Last(service => service.ServiceType == typeof(IHttpForwarder) && !service.IsKeyedService);
        services.Remove(inner);
        services.AddSingleton<IHttpForwarder>(provider => new VistaForwarder((IHttpForwarder)(inner.ImplementationInstance
            ?? inner.ImplementationFactory?.Invoke(provider)
            ?? ActivatorUtilities.CreateInstance(provider, inner.ImplementationType!))));
    }
}
