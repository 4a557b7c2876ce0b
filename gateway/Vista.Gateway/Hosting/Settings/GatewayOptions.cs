using Vista.Gateway.Judging;
using Vista.Gateway.Store;

namespace Vista.Gateway.Hosting;

/// <summary>The settings that the gateway adds to the proxy's, in the same <c>Vista</c> section.</summary>
internal sealed class GatewayOptions
{
    public const string Section = "Vista";

    /// <summary>Gets or sets the address that takes every path outside <c>/vista/</c>. The default is none.</summary>
    public string? Upstream { get; set; }

    /// <summary>Gets or sets the proxy for calls to providers: <c>system</c>, <c>none</c> or a URL. By default none is used.</summary>
    public string? Proxy { get; set; }

    /// <summary>Gets or sets the bearer token that stored prompts need. By default one is made at start-up.</summary>
    public string? AdminToken { get; set; }

    /// <summary>Gets or sets how long running calls may go on at shutdown, from zero to a day. The default is ten minutes.</summary>
    public TimeSpan ShutdownTimeout { get; set; } = TimeSpan.FromMinutes(10);

    /// <summary>Gets the operator's prices, by the model's name. By default there are none, and no cost is shown.</summary>
    public Dictionary<string, Price> Prices { get; } = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>Gets or sets what the prices are in, which is only shown. The default is <c>USD</c>.</summary>
    public string Currency { get; set; } = "USD";

    public StoreOptions Store { get; } = new();

    public JudgeEndpoint Judge { get; } = new();

    public static GatewayOptions Read(IConfiguration configuration)
    {
        var options = new GatewayOptions();
        configuration.GetSection(Section).Bind(options);
        return options;
    }

    public void Validate()
    {
        if (!string.IsNullOrEmpty(Upstream))
        {
            UpstreamAddress.Parse(Upstream);
        }

        OutboundProxy.Parse(Proxy);
        Judge.Locate();
        if (AdminToken.AsSpan().ContainsAnyExceptInRange('!', '~'))
        {
            throw new VistaException("The setting AdminToken goes in a header, so it must be ASCII with no spaces or line breaks.");
        }

        Setting.InRange(ShutdownTimeout.TotalSeconds, 0, TimeSpan.SecondsPerDay, "ShutdownTimeout (in seconds)");
        Setting.InRange(Currency?.Length ?? 0, 1, 16, "Currency (in characters)");
        foreach (var (model, price) in Prices)
        {
            (price ?? new()).Validate(model);
        }

        Store.Validate();
    }
}
