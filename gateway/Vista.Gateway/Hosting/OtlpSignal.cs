using System.Globalization;
using OpenTelemetry.Exporter;

namespace Vista.Gateway.Hosting;

/// <summary>
/// The OTLP export of one signal. The SDK reads the variables that all signals share, but neither <c>OTEL_TRACES_EXPORTER</c> and its
/// like nor, for an exporter added by itself, those of one signal; and it passes over a bad value in silence.
/// </summary>
internal sealed class OtlpSignal
{
    private readonly Uri? _endpoint;
    private readonly OtlpExportProtocol? _protocol;
    private readonly string? _headers;
    private readonly string? _timeout;

    private OtlpSignal(IConfiguration settings, string name)
    {
        var prefix = $"OTEL_EXPORTER_OTLP_{name}_";
        Name = name;
        _endpoint = ReadEndpoint(settings, prefix + "ENDPOINT");
        _protocol = ReadProtocol(settings, prefix + "PROTOCOL") ?? ReadProtocol(settings, "OTEL_EXPORTER_OTLP_PROTOCOL");
        _headers = settings[prefix + "HEADERS"];
        _timeout = settings[prefix + "TIMEOUT"];
    }

    public string Name { get; }

    /// <summary>Gives the export of <c>TRACES</c>, <c>METRICS</c> or <c>LOGS</c>, or null when the settings ask for none.</summary>
    public static OtlpSignal? Find(IConfiguration settings, string name)
    {
        var signal = new OtlpSignal(settings, name);
        var hasEndpoint = (ReadEndpoint(settings, "OTEL_EXPORTER_OTLP_ENDPOINT") ?? signal._endpoint) is not null;
        var exporters = (settings[$"OTEL_{name}_EXPORTER"] ?? "").Split([',', ' '], StringSplitOptions.RemoveEmptyEntries);
        return (exporters.Length == 0 ? hasEndpoint : exporters.Contains("otlp", StringComparer.OrdinalIgnoreCase)) ? signal : null;
    }

    public void Configure(OtlpExporterOptions options)
    {
        options.Protocol = _protocol ?? options.Protocol;
        options.Headers = string.IsNullOrEmpty(_headers) ? options.Headers : _headers;
        if (int.TryParse(_timeout, CultureInfo.InvariantCulture, out var timeout))
        {
            options.TimeoutMilliseconds = timeout;
        }

        // Setting the endpoint, even to itself, stops the SDK from adding the signal's path.
        if (_endpoint is not null)
        {
            options.Endpoint = _endpoint;
        }
    }

    private static Uri? ReadEndpoint(IConfiguration settings, string key) => settings[key] switch
    {
        null or "" => null,
        var text when Uri.TryCreate(text, UriKind.Absolute, out var uri) && uri.Scheme is "http" or "https" => uri,
        _ => throw new VistaException($"The variable {key} must be an http or https URL, such as http://localhost:4317."),
    };

    private static OtlpExportProtocol? ReadProtocol(IConfiguration settings, string key) => settings[key] switch
    {
        null or "" => null,
        "grpc" => OtlpExportProtocol.Grpc,
        "http/protobuf" => OtlpExportProtocol.HttpProtobuf,
        _ => throw new VistaException($"The variable {key} must be grpc or http/protobuf."),
    };
}
