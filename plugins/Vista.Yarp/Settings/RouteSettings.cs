using Yarp.ReverseProxy.Configuration;

namespace Vista.Yarp.Settings;

/// <summary>The validated settings of one route. They never change, so a call sees the same ones from start to end.</summary>
internal sealed record RouteSettings(VistaProxyOptions Options, VistaAnalyzer Analyzer)
{
    public string? RouteId { get; private init; }

    /// <summary>Gets the largest body that is accepted, or null for any.</summary>
    public long? MaxRequestBytes { get; private init; }

    /// <summary>Gets whether the route asks by name for headers that tell the provider who called.</summary>
    public bool SendsForwardedHeaders { get; private init; }

    public static RouteSettings Create(VistaProxyOptions options)
    {
        ProxyOptionsValidation.Validate(options);
        return new(options, new VistaAnalyzer(options));
    }

    public RouteSettings On(RouteConfig route) => this with
    {
        RouteId = route.RouteId,
        MaxRequestBytes = route.MaxRequestBodySize is < 0 ? null : route.MaxRequestBodySize ?? Options.Limits.MaxRequestBytes,
        SendsForwardedHeaders = route.Transforms?.SelectMany(transform => transform).Any(AsksForForwardedHeader) ?? false,
    };

    private static bool AsksForForwardedHeader(KeyValuePair<string, string> entry) =>
        entry.Key.Equals("RequestHeader", StringComparison.OrdinalIgnoreCase)
            ? entry.Value.Contains("Forwarded", StringComparison.OrdinalIgnoreCase)
            : entry.Key.EndsWith("Forwarded", StringComparison.OrdinalIgnoreCase);
}
