using System.Net;

namespace Vista.Gateway.Hosting;

/// <summary>The proxy that calls to providers go through. It is never used for this machine, which it could not reach.</summary>
internal sealed class OutboundProxy(IWebProxy inner) : IWebProxy
{
    public ICredentials? Credentials
    {
        get => inner.Credentials;
        set => inner.Credentials = value;
    }

    /// <summary>Reads the setting, and gives null for no proxy. An error never quotes it, since it may hold a password.</summary>
    public static OutboundProxy? Parse(string? setting) => setting?.ToLowerInvariant() switch
    {
        null or "" or "none" => null,
        "system" => new(HttpClient.DefaultProxy),
        _ when Uri.TryCreate(setting, UriKind.Absolute, out var address) && IsProxyAddress(address) =>
            new(new WebProxy(WithoutLogin(address)) { Credentials = LoginOf(address) }),
        _ => throw new VistaException(
            "The proxy must be system, none, or an http, https or socks5 URL with no path, such as http://proxy.example:3128."),
    };

    // .NET quotes the proxy's address in its errors, which are logged.
    public Uri? GetProxy(Uri destination) =>
        !IsBypassed(destination) && inner.GetProxy(destination) is { } address ? WithoutLogin(address) : null;

    public bool IsBypassed(Uri host) => host.IsLoopback || inner.IsBypassed(host);

    private static bool IsProxyAddress(Uri address) =>
        address is { Scheme: "http" or "https" or "socks5", Host.Length: > 0, PathAndQuery: "/" or "", Fragment: "" };

    private static Uri WithoutLogin(Uri address) => new(address.GetComponents(UriComponents.SchemeAndServer, UriFormat.UriEscaped));

    private static NetworkCredential? LoginOf(Uri address)
    {
        var login = Array.ConvertAll(address.UserInfo.Split(':', 2), Uri.UnescapeDataString);
        return address.UserInfo.Length == 0 ? null : new NetworkCredential(login[0], login.ElementAtOrDefault(1));
    }
}
