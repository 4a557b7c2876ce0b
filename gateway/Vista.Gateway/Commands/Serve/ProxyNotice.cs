using Vista.Gateway.Hosting;
using Yarp.ReverseProxy;

namespace Vista.Gateway.Commands.Serve;

/// <summary>Says when the environment names a proxy that is not used, since calls may then hang for no visible reason.</summary>
internal static class ProxyNotice
{
    public static void Write(Terminal terminal, GatewayHost gateway)
    {
        if (!string.IsNullOrEmpty(GatewayOptions.Read(gateway.Settings).Proxy))
        {
            return;
        }

        var variables =
            from cluster in gateway.Services.GetRequiredService<IProxyStateLookup>().GetClusters()
            where cluster.Model.Config.HttpClient?.WebProxy?.Address is null
            from destination in cluster.Destinations.Values
            let address = new Uri(destination.Model.Config.Address)
            where !address.IsLoopback
            from name in new[] { $"{address.Scheme}_proxy", "all_proxy" }
            from spelling in new[] { name.ToUpperInvariant(), name }
            where !string.IsNullOrWhiteSpace(terminal.Variable(spelling))
            select spelling;

        // The value is left out, since it may hold a password.
        if (variables.FirstOrDefault() is { } variable)
        {
            terminal.Warn($"{variable} is set, but providers are called directly. Give --proxy system to use it, or --proxy none.");
        }
    }
}
