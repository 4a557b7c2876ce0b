using Microsoft.Extensions.Logging.Console;

namespace Vista.Gateway.Hosting;

/// <summary>Logs to standard error, by the standard <c>Logging</c> section, within bounds that no setting lifts.</summary>
internal static class GatewayLogging
{
    /// <summary>The least level that each category may log at. The first match counts.</summary>
    private static readonly (string Category, LogLevel Least)[] Floors =
    [
        // Wholly off, or ASP.NET Core makes an activity and a scope for every request.
        ("Microsoft.AspNetCore.Hosting.Diagnostics", LogLevel.None),

        // A failed start is reported in one line, by the command.
        ("Microsoft.Extensions.Hosting", LogLevel.Critical),

        // Below Warning these quote URLs and headers, which hold keys.
        ("Microsoft.AspNetCore", LogLevel.Warning),
        ("System.Net", LogLevel.Warning),
        ("Yarp", LogLevel.Warning),
    ];

    public static void AddGatewayLogging(this ILoggingBuilder logging, IConfiguration settings)
    {
        logging.AddSimpleConsole(format =>
        {
            format.SingleLine = true;
            format.UseUtcTimestamp = true;
            format.TimestampFormat = "yyyy-MM-ddTHH:mm:ssZ ";
            format.ColorBehavior = Console.IsErrorRedirected || settings["NO_COLOR"] is { Length: > 0 }
                ? LoggerColorBehavior.Disabled
                : LoggerColorBehavior.Default;
        });
        logging.Services.Configure<ConsoleLoggerOptions>(console =>
        {
            console.LogToStandardErrorThreshold = LogLevel.Trace;
            console.FormatterName = settings["Logging:Console:FormatterName"] ?? console.FormatterName;

            // A terminal or pipe that nobody reads must not hold up calls.
            console.QueueFullMode = ConsoleLoggerQueueFullMode.DropWrite;
        });
        logging.AddConfiguration(settings.GetSection("Logging"));
        logging.Services.PostConfigure<LoggerFilterOptions>(ApplyFloors);
    }

    public static void Validate(IConfiguration settings)
    {
        foreach (var (key, value) in settings.GetSection("Logging").AsEnumerable())
        {
            if (key.Contains(":LogLevel:", StringComparison.OrdinalIgnoreCase)
                && !string.IsNullOrEmpty(value) && !Enum.TryParse<LogLevel>(value, ignoreCase: true, out _))
            {
                throw new VistaException($"The setting {key} must be one of {string.Join(", ", Enum.GetNames<LogLevel>())}.");
            }
        }
    }

    // Only the most specific rule applies to a logger, so the floors go into every rule.
    private static void ApplyFloors(LoggerFilterOptions options)
    {
        options.Rules.Insert(0, new LoggerFilterRule(null, null, LogLevel.Warning, null));
        for (var i = 0; i < options.Rules.Count; i++)
        {
            var rule = options.Rules[i];
            options.Rules[i] = new LoggerFilterRule(rule.ProviderName, rule.CategoryName, rule.LogLevel, (provider, category, level) =>
                level >= FloorOf(category) && (rule.Filter?.Invoke(provider, category, level) ?? true));
        }
    }

    private static LogLevel FloorOf(ReadOnlySpan<char> category)
    {
        foreach (var floor in Floors)
        {
            if (category.StartsWith(floor.Category))
            {
                return floor.Least;
            }
        }

        return LogLevel.Trace;
    }
}
