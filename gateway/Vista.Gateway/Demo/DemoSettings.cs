using Yarp.ReverseProxy.Configuration;

namespace Vista.Gateway.Demo;

/// <summary>What the demo adds to a gateway: prices for its stand-in, and a second route on which compression is a dry run.</summary>
internal static class DemoSettings
{
    public const string DryRunRoute = "dry-run";

    public static KeyValuePair<string, string?>[] Defaults =>
    [
        new("Vista:Currency", "demo credits"),
        new($"Vista:Prices:{StandInCompletion.Model}:Input", "1000"),
        new($"Vista:Prices:{StandInCompletion.Model}:CachedInput", "100"),
        new($"Vista:Prices:{StandInCompletion.Model}:Output", "4000"),
        new($"Vista:Routes:{DryRunRoute}:Compression:DryRun", "true"),
    ];

    public static RouteConfig[] Routes =>
        [new() { RouteId = DryRunRoute, ClusterId = "upstream", Match = new() { Path = $"/{DryRunRoute}/{{**rest}}" } }];
}
