namespace Vista.Gateway.Hosting;

/// <summary>Reads the config file every second. File events would miss a swapped link, which is how Kubernetes updates a file.</summary>
internal sealed partial class ConfigFileWatcher(ConfigFile file, GatewayConfiguration configuration, ILogger<ConfigFileWatcher> logger)
    : BackgroundService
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
                if (file.Refresh(configuration.ValidateWith))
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

    [LoggerMessage(LogLevel.Information, "Reloaded {Path}.")]
    private partial void Reloaded(string path);

    [LoggerMessage(LogLevel.Warning, "Keeping the last good settings. {Problem}")]
    private partial void Refused(string problem);
}
