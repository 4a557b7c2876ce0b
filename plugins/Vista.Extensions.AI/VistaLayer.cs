using System.Diagnostics.Metrics;
using Microsoft.Extensions.AI;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;
using Vista.Exchanges;

namespace Vista.Extensions.AI;

/// <summary>The validated options and the pipeline of one registration, from which its calls are made.</summary>
internal sealed class VistaLayer
{
    private readonly VistaClientOptions _options;
    private readonly VistaPipeline _pipeline;

    /// <exception cref="VistaException">A setting, or a file that one names, cannot be used.</exception>
    public VistaLayer(VistaClientOptions options, IServiceProvider? services)
    {
        _options = (VistaClientOptions)options.Clone();
        Analyzer = new(_options);
        _pipeline = services is null ? new() : services.GetService<VistaPipeline>() ?? new(
            services.GetService<ILoggerFactory>(),
            services.GetService<IMeterFactory>(),
            services.GetService<IEnumerable<IExchangeObserver>>(),
            services.GetService<TimeProvider>());
    }

    public VistaAnalyzer Analyzer { get; }

    /// <summary>Makes a layer from the app's <c>Vista</c> section, if it has one, and then <paramref name="configure"/>.</summary>
    public static VistaLayer Create(Action<VistaClientOptions>? configure, IServiceProvider? services)
    {
        var options = new VistaClientOptions();
        ClientSettings.Bind(options, services);
        configure?.Invoke(options);
        return new(options, services);
    }

    /// <summary>Prepares a call, with the options that <paramref name="overrides"/> changes for it alone.</summary>
    public ModelCall NewCall(Action<VistaClientOptions>? overrides)
    {
        var options = _options;
        if (overrides is not null)
        {
            options = (VistaClientOptions)options.Clone();
            overrides(options);
        }

        return new(_pipeline, overrides is null ? Analyzer : new(options), options.OnReport, FunctionInvokingChatClient.CurrentContext);
    }
}
