using Microsoft.Extensions.Primitives;

namespace Vista.Gateway.Hosting;

/// <summary>
/// The routes in force, as a YARP section: one upstream, else the <c>ReverseProxy</c> section, else the providers' usual addresses.
/// Being one source, it changes from any of these to another in a single step.
/// </summary>
internal sealed class RouteTable : ConfigurationProvider
{
    private const string Section = "ReverseProxy";

    private readonly IConfiguration _settings;

    private RouteTable(IConfiguration settings)
    {
        _settings = settings;
        ChangeToken.OnChange(settings.GetReloadToken, () =>
        {
            Load();
            OnReload();
        });
    }

    public static IReadOnlyList<(string Name, string Address)> Providers { get; } =
    [
        ("openai", "https://api.openai.com"),
        ("anthropic", "https://api.anthropic.com"),
        ("gemini", "https://generativelanguage.googleapis.com"),
        ("ollama", "http://localhost:11434"),
    ];

    public static IConfiguration Of(IConfiguration settings) => new ConfigurationRoot([new RouteTable(settings)]);

    public static UpstreamAddress? FindUpstream(IConfiguration settings) =>
        settings["Vista:Upstream"] is { Length: > 0 } upstream ? UpstreamAddress.Parse(upstream) : null;

    public static bool IsConfigured(IConfiguration settings) => settings.GetSection(Section).GetChildren().Any();

    /// <summary>Finds the faults that YARP would report only when a call meets them.</summary>
    public static void Validate(IConfiguration settings)
    {
        if (FindUpstream(settings) is not null)
        {
            return;
        }

        if (IsConfigured(settings))
        {
            ValidateSection(settings);
        }

        var ids = IsConfigured(settings)
            ? settings.GetSection($"{Section}:Routes").GetChildren().Select(route => route.Key)
            : Providers.Select(provider => provider.Name);
        var overrides = settings.GetSection("Vista:Routes").GetChildren();
        if (overrides.FirstOrDefault(route => !ids.Contains(route.Key, StringComparer.OrdinalIgnoreCase)) is { } stray)
        {
            throw new VistaException($"The section {stray.Path} names no route. The routes are {string.Join(", ", ids)}.");
        }
    }

    private static void ValidateSection(IConfiguration settings)
    {
        var routes = settings.GetSection($"{Section}:Routes").GetChildren().ToList();
        var clusters = settings.GetSection($"{Section}:Clusters").GetChildren().ToList();
        if (routes.Count == 0)
        {
            throw new VistaException($"The {Section} section replaces the default routes, but has no Routes.");
        }

        if (routes.Find(route => !clusters.Exists(cluster => cluster.Key.Equals(route["ClusterId"], StringComparison.OrdinalIgnoreCase)))
            is { } orphan)
        {
            throw new VistaException($"The setting {orphan.Path}:ClusterId must name one of {Section}:Clusters.");
        }

        // YARP accepts the names of default policies, and then fails each call for want of their middleware.
        if (routes.SelectMany(route => route.GetChildren()).FirstOrDefault(IsPolicy) is { } policy)
        {
            throw new VistaException($"The gateway has no policy for {policy.Path}. Remove it, or use Vista.Yarp in a host of your own.");
        }

        foreach (var cluster in clusters)
        {
            var destinations = cluster.GetSection("Destinations").GetChildren().ToList();
            if (destinations.Count == 0)
            {
                throw new VistaException($"The section {cluster.Path} has no Destinations.");
            }

            destinations.ForEach(destination => UpstreamAddress.Check(destination["Address"], $"The setting {destination.Path}:Address"));
        }
    }

    private static bool IsPolicy(IConfigurationSection setting) =>
        (setting.Key.ToLowerInvariant(), setting.Value?.ToLowerInvariant())
            is ("corspolicy", { Length: > 0 }) or ("authorizationpolicy", "default");

    public override void Load() => Data = new Dictionary<string, string?>(Read(), StringComparer.OrdinalIgnoreCase);

    private IEnumerable<KeyValuePair<string, string?>> Read()
    {
        if (FindUpstream(_settings) is { } upstream)
        {
            var route = Route("upstream", "", upstream.Address.AbsoluteUri);
            return upstream.Authorization is null
                ? route
                : [.. route, Transform("upstream", "RequestHeader", "Authorization"), Transform("upstream", "Set", upstream.Authorization)];
        }

        return IsConfigured(_settings)
            ? _settings.GetSection(Section).AsEnumerable(makePathsRelative: true)
            : Providers.SelectMany(provider => Route(provider.Name, $"/{provider.Name}", provider.Address)
                .Append(Transform(provider.Name, "PathRemovePrefix", $"/{provider.Name}")));
    }

    private static KeyValuePair<string, string?>[] Route(string id, string prefix, string address) =>
    [
        new($"Routes:{id}:ClusterId", id),
        new($"Routes:{id}:Match:Path", prefix + "/{**rest}"),
        new($"Clusters:{id}:Destinations:{id}:Address", address),
    ];

    private static KeyValuePair<string, string?> Transform(string id, string name, string value) =>
        new($"Routes:{id}:Transforms:0:{name}", value);
}
