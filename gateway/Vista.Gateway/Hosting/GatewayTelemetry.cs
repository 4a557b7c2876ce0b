using OpenTelemetry.Logs;
using OpenTelemetry.Metrics;
using OpenTelemetry.Resources;
using OpenTelemetry.Trace;
using Vista.Gateway.Api;
using Vista.Telemetry;

namespace Vista.Gateway.Hosting;

/// <summary>Hosts OpenTelemetry: Prometheus metrics always, and OTLP for each signal that the <c>OTEL_*</c> variables ask for.</summary>
internal static class GatewayTelemetry
{
    public static bool IsDisabled(IConfiguration settings) => bool.TryParse(settings["OTEL_SDK_DISABLED"], out var disabled) && disabled;

    public static void AddGatewayTelemetry(this IServiceCollection services, IConfiguration settings)
    {
        if (IsDisabled(settings))
        {
            return;
        }

        var metricExport = OtlpSignal.Find(settings, "METRICS");
        var telemetry = services.AddOpenTelemetry()
            .ConfigureResource(resource => resource
                .AddService("vista", serviceVersion: typeof(GatewayTelemetry).Assembly.GetName().Version?.ToString(3))
                .AddEnvironmentVariableDetector())
            .WithMetrics(metrics =>
            {
                // By default a scrape may repeat the one before, and miss a call that has ended since.
                metrics.AddMeter(TelemetryNames.Source, "System.Runtime")
                    .AddPrometheusExporter(exporter => exporter.ScrapeResponseCacheDurationMilliseconds = 0);
                if (metricExport is not null)
                {
                    metrics.AddOtlpExporter(metricExport.Name, metricExport.Configure);
                }
            });

        // With no tracer there is no listener, and so no span is ever made.
        if (OtlpSignal.Find(settings, "TRACES") is { } traceExport)
        {
            telemetry.WithTracing(tracing => tracing
                .AddSource(TelemetryNames.Source, "System.Net.Http")
                .AddAspNetCoreInstrumentation(server => server.Filter = context => !GatewayEndpoints.Owns(context))
                .AddProcessor(new UrlRedactor())
                .AddOtlpExporter(traceExport.Name, traceExport.Configure));
        }

        if (OtlpSignal.Find(settings, "LOGS") is { } logExport)
        {
            telemetry.WithLogging(
                logging => logging.AddOtlpExporter(logExport.Name, logExport.Configure),
                options => options.IncludeFormattedMessage = true);
        }
    }
}
