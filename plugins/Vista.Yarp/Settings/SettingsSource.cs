using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.Logging;
using Microsoft.Extensions.Options;
using Microsoft.Extensions.Primitives;

namespace Vista.Yarp.Settings;

/// <summary>Follows the configuration. Unlike an options monitor, it keeps the last good settings when a reload brings bad ones.</summary>
internal sealed class SettingsSource : IDisposable
{
    private readonly Lock _gate = new();
    private readonly IOptionsFactory<VistaProxyOptions> _factory;
    private readonly IConfiguration _configuration;
    private readonly ILogger _logger;
    private readonly IDisposable _subscription;
    private volatile SettingsSnapshot _current;

    public SettingsSource(IOptionsFactory<VistaProxyOptions> factory, IConfiguration configuration, ILogger<SettingsSource> logger)
    {
        (_factory, _configuration, _logger) = (factory, configuration, logger);
        _current = Load();
        _subscription = ChangeToken.OnChange(configuration.GetReloadToken, Reload);
    }

    public SettingsSnapshot Current => _current;

    public void Dispose() => _subscription.Dispose();

    private SettingsSnapshot Load() =>
        new(_factory.Create(Options.DefaultName), _configuration.GetSection($"{SettingsBinder.Section}:Routes"), _logger);

    private void Reload()
    {
        lock (_gate)
        {
            try
            {
                _current = Load();
                Log.SettingsReloaded(_logger);
            }
            catch (Exception exception)
            {
                Log.ReloadRefused(_logger, exception.Message);
            }
        }
    }
}
