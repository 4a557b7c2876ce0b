using Microsoft.Extensions.Logging.Abstractions;
using Vista.Gateway.Demo;
using Vista.Yarp.Settings;

namespace Vista.Gateway.Hosting;

/// <summary>Where settings come from, weakest first: defaults, the config file, the environment, the command line.</summary>
internal sealed class GatewayConfiguration(GatewayArguments arguments)
{
    public ConfigFile? File { get; } = arguments.ConfigPath is { } path ? new ConfigFile(path) : null;

    public void AddTo(IConfigurationBuilder builder) => AddOverrides(File is null ? AddDefaults(builder) : AddDefaults(builder).Add(File));

    /// <summary>Gives the settings as they would be if the config file held <paramref name="file"/>.</summary>
    public IConfiguration With(IEnumerable<KeyValuePair<string, string?>> file) =>
        AddOverrides(AddDefaults(new ConfigurationBuilder()).AddInMemoryCollection(file)).Build();

    /// <summary>Throws a <see cref="VistaException"/> that names the first setting that cannot be used.</summary>
    public static void Validate(IConfiguration configuration)
    {
        var section = configuration.GetSection(GatewayOptions.Section);
        SettingsShape.Check(section, allowUnknownKeys: false, typeof(VistaProxyOptions), typeof(GatewayOptions), typeof(RouteOverrides));
        GatewayOptions.Read(configuration).Validate();
        RefuseBlankCount(section.GetSection("Store"));
        RouteTable.Validate(configuration);
        GatewayLogging.Validate(configuration);
        _ = new SettingsSnapshot(section.Get<VistaProxyOptions>()!, section.GetSection("Routes"), NullLogger.Instance);
    }

    // The binder reads null as 0, which would delete a file's whole history.
    private static void RefuseBlankCount(IConfigurationSection store)
    {
        if (store["Sqlite"] is { Length: > 0 } && store.GetChildren().Any(setting =>
            setting.Value is null && setting.Key.Equals("MaxCount", StringComparison.OrdinalIgnoreCase)))
        {
            throw new VistaException("The setting Store:MaxCount is null: give a number, or leave it out.");
        }
    }

    private IConfigurationBuilder AddDefaults(IConfigurationBuilder builder) => builder.AddInMemoryCollection(
    [
        new("Vista:Scope", nameof(ProxyScope.AllRequests)),
        new("Logging:LogLevel:Default", nameof(LogLevel.Warning)),
        new("Logging:LogLevel:Vista.Gateway", nameof(LogLevel.Information)),
        new("Logging:OpenTelemetry:LogLevel:Vista", nameof(LogLevel.Information)),
        .. arguments.IsDemo ? DemoSettings.Defaults : [],
    ]);

    private IConfigurationBuilder AddOverrides(IConfigurationBuilder builder) =>
        (arguments.ReadsEnvironment ? builder.AddEnvironmentVariables() : builder).AddInMemoryCollection(arguments.Settings);

    /// <summary>The shape of <c>Vista:Routes</c>, which the proxy reads without a property.</summary>
    private sealed record RouteOverrides(Dictionary<string, VistaProxyOptions> Routes);
}
