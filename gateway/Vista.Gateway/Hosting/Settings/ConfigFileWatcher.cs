using Yarp.ReverseProxy.Configuration;

namespace Vista.Gateway.Hosting;

/// <summary>Reads the config file every second. File events would miss a swapped link, which is how Kubernetes updates a file.</summary>
internal sealed partial class ConfigFileWatcher(
    ConfigFile file, GatewayConfiguration configuration, IConfigValidator yarp, ILogger<ConfigFileWatcher> logger) : BackgroundService
{
    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        using var timer = new PeriodicTimer(TimeSpan.FromSeconds(1));

        // The loop ends without an exception, which the host would log as a crash after a failed start.
        await using var stop = stoppingToken.Register(timer.Dispose);
        string? lastProblem = null;
        while (await timer.WaitForNextTickAsync(CancellationToken.None))
        {
            try
            {
                if (await file.RefreshAsync(ValidateAsync))
                {
                    Reloaded(file.Path);
                }

                lastProblem = null;
            }
            catch (Exception exception)
            {
                if (exception.Message != lastProblem)
                {
                    Refused(lastProblem = exception.Message);
                }
            }
        }
    }

    // YARP would refuse bad routes by itself, but only after the rest of the file had taken effect.
    private async Task ValidateAsync(IEnumerable<KeyValuePair<string, string?>> content)
    {
        var settings = configuration.With(content);
        GatewayConfiguration.Validate(settings);

        // YARP's reader of a section is internal, and only a container gives one out.
        var reader = new ServiceCollection().AddLogging().AddReverseProxy().LoadFromConfig(RouteTable.Of(settings));
        await using var services = reader.Services.BuildServiceProvider();
        var proxy = services.GetRequiredService<IProxyConfigProvider>().GetConfig();
        var errors = await Task.WhenAll(
            proxy.Routes.Select(yarp.ValidateRouteAsync).Concat(proxy.Clusters.Select(yarp.ValidateClusterAsync)).Select(x => x.AsTask()));
        if (errors.SelectMany(found => found).FirstOrDefault() is { } error)
        {
            throw new VistaException(error.Message, error);
        }
    }

    [LoggerMessage(LogLevel.Information, "Reloaded {Path}.")]
    private partial void Reloaded(string path);

    [LoggerMessage(LogLevel.Warning, "Keeping the last good settings. {Problem}")]
    private partial void Refused(string problem);
}
