using System.Net;

namespace Vista.Gateway.Hosting;

/// <summary>Decides where the gateway listens.</summary>
internal static class ListenAddresses
{
    public const string Default = "http://localhost:5150";

    public static string[] Read(IConfiguration settings)
    {
        var urls = new[] { settings["Urls"], settings["ASPNETCORE_URLS"] }.FirstOrDefault(url => url?.Trim(';', ' ').Length > 0)
            ?? (settings.GetSection("Kestrel:Endpoints").Exists() ? "" : Default);
        return [.. urls.Split(';', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries).Select(Check)];
    }

    /// <summary>Turns an address that Kestrel listens on into one that a client on this machine can call.</summary>
    public static string ForClients(string bound) =>
        bound.Replace("//[::]:", "//localhost:", StringComparison.Ordinal).Replace("//0.0.0.0:", "//localhost:", StringComparison.Ordinal);

    private static string Check(string url)
    {
        var address = TryParse(url);
        if (address is { Scheme: "http" or "https", IsUnixPipe: true })
        {
            return url;
        }

        // Kestrel takes any other host name, a misspelt one included, to mean every interface.
        if (address is not { Scheme: "http" or "https", PathBase: "", Port: >= 0 and <= IPEndPoint.MaxPort }
            || !(address.Host is "localhost" or "*" or "+" || IsIPAddress(address.Host)))
        {
            var shown = url.AsSpan().ContainsAny('@', '?') ? "that URL" : url;
            throw new VistaException(
                $"Cannot listen on {shown}: give http or https, then localhost, * or an IP address, and a port, as in {Default}.");
        }

        // Kestrel cannot pick one free port for both of localhost's addresses.
        return address is { Host: "localhost", Port: 0 } ? $"{address.Scheme}://127.0.0.1:0" : url;
    }

    private static bool IsIPAddress(string host) => IPAddress.TryParse(host, out _) && (host.EndsWith(']') || host.Count('.') == 3);

    private static BindingAddress? TryParse(string url)
    {
        try
        {
            return BindingAddress.Parse(url.ToLowerInvariant());
        }
        catch (FormatException)
        {
            return null;
        }
    }
}
