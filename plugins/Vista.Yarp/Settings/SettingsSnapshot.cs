using System.Collections.ObjectModel;
using System.Runtime.CompilerServices;
using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.Logging;
using Yarp.ReverseProxy.Configuration;

namespace Vista.Yarp.Settings;

/// <summary>One good reading of the configuration, with the settings of each route derived from it.</summary>
internal sealed class SettingsSnapshot
{
    private readonly Dictionary<string, RouteSettings> _byRouteId = new(StringComparer.OrdinalIgnoreCase);
    private readonly ConditionalWeakTable<RouteConfig, RouteSettings> _byRoute = [];
    private readonly ILogger _logger;

    public SettingsSnapshot(VistaProxyOptions options, IConfiguration routes, ILogger logger)
    {
        _logger = logger;
        Defaults = RouteSettings.Create(options);
        foreach (var route in routes.GetChildren())
        {
            _byRouteId[route.Key] = Override(Defaults, route, route.Key);
        }
    }

    public RouteSettings Defaults { get; }

    /// <summary>Gives a route's settings. Metadata that no longer works, such as the path of a lost file, is logged and left out.</summary>
    public RouteSettings For(RouteConfig route)
    {
        if (_byRoute.TryGetValue(route, out var settings))
        {
            return settings;
        }

        try
        {
            settings = Derive(route);
        }
        catch (VistaException exception)
        {
            Log.RouteMetadataIgnored(_logger, exception.Message);
            settings = _byRouteId.GetValueOrDefault(route.RouteId, Defaults).On(route);
        }

        return _byRoute.GetOrAdd(route, settings);
    }

    /// <exception cref="VistaException">The route's metadata holds a bad setting.</exception>
    public RouteSettings Derive(RouteConfig route)
    {
        var settings = _byRouteId.GetValueOrDefault(route.RouteId, Defaults);
        var metadata = ReadMetadata(route).ToList();
        if (metadata.Count > 0)
        {
            settings = Override(settings, new ConfigurationBuilder().AddInMemoryCollection(metadata).Build(), route.RouteId);
        }

        return settings.On(route);
    }

    private static IEnumerable<KeyValuePair<string, string?>> ReadMetadata(RouteConfig route)
    {
        foreach (var (key, value) in route.Metadata ?? ReadOnlyDictionary<string, string>.Empty)
        {
            var path = key.Split('.', ':');
            if (path[0].Equals(SettingsBinder.Section, StringComparison.OrdinalIgnoreCase))
            {
                // Configuration splits a key at its colon, and YARP then keeps only the first half.
                yield return path.Length > 1
                    ? new(ConfigurationPath.Combine(path[1..]), value)
                    : throw new VistaException($"Route {route.RouteId}: write a metadata key with dots, such as Vista.Strip.");
            }
        }
    }

    private static RouteSettings Override(RouteSettings settings, IConfiguration overrides, string routeId)
    {
        try
        {
            var options = (VistaProxyOptions)settings.Options.Clone();
            SettingsBinder.Bind(overrides, options, allowUnknownKeys: false);
            return RouteSettings.Create(options);
        }
        catch (VistaException exception)
        {
            throw new VistaException($"Route {routeId}: {exception.Message}", exception);
        }
    }
}
