using Microsoft.Extensions.Logging;

namespace Vista.Yarp;

internal static partial class Log
{
    [LoggerMessage(101, LogLevel.Information, "Vista's settings were reloaded.")]
    public static partial void SettingsReloaded(ILogger logger);

    [LoggerMessage(102, LogLevel.Error, "Vista keeps its last good settings. {Reason}")]
    public static partial void ReloadRefused(ILogger logger, string reason);

    [LoggerMessage(103, LogLevel.Error, "Vista ignores a route's metadata. {Reason}")]
    public static partial void RouteMetadataIgnored(ILogger logger, string reason);
}
