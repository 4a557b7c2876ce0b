using System.Runtime.CompilerServices;
using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;

namespace Vista.Extensions.AI;

/// <summary>Reads the app's <c>Vista</c> section. An unknown key is only a warning, since the section may serve a proxy too.</summary>
internal static partial class ClientSettings
{
    // An app may build a client for every request, and should be told once.
    private static readonly ConditionalWeakTable<IConfiguration, object?> Warned = [];

    /// <exception cref="VistaException">A value does not fit its setting.</exception>
    public static void Bind(VistaClientOptions options, IServiceProvider? services)
    {
        if (services?.GetService<IConfiguration>() is not { } configuration)
        {
            return;
        }

        List<string> unknown = [];
        var shape = new SettingsShape(unknown.Add, allowNumberedChoices: true);
        SettingsBinder.Bind(configuration.GetSection(SettingsBinder.Section), options, shape);
        if (unknown.Count > 0 && services.GetService<ILoggerFactory>() is { } loggers && Warned.TryAdd(configuration, null))
        {
            var logger = loggers.CreateLogger("Vista.Settings");
            unknown.ForEach(problem => LogUnknownKey(logger, problem));
        }
    }

    [LoggerMessage(1, LogLevel.Warning, "{Problem} The key is ignored.")]
    private static partial void LogUnknownKey(ILogger logger, string problem);
}
