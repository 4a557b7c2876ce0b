using System.Text;

namespace Vista.Gateway.Hosting;

/// <summary>The address of <c>--upstream</c>, with any user name and password moved out of it.</summary>
/// <param name="Address">The address, which is safe to print.</param>
/// <param name="Authorization">The user name and password as a header value, or null.</param>
internal sealed record UpstreamAddress(Uri Address, string? Authorization)
{
    public static UpstreamAddress Parse(string text)
    {
        var uri = Check(text, "The upstream address");
        var user = uri.UserInfo.Contains(':') ? uri.UserInfo : uri.UserInfo + ":";
        return new UpstreamAddress(
            new Uri(uri.GetComponents(UriComponents.SchemeAndServer | UriComponents.Path, UriFormat.UriEscaped)),
            uri.UserInfo.Length == 0 ? null : "Basic " + Convert.ToBase64String(Encoding.UTF8.GetBytes(Uri.UnescapeDataString(user))));
    }

    /// <summary>Parses an address that paths can be added to. An error never quotes it, since it may hold a key.</summary>
    public static Uri Check(string? text, string name)
    {
        if (!Uri.TryCreate(text, UriKind.Absolute, out var uri) || uri.Scheme is not ("http" or "https"))
        {
            throw new VistaException($"{name} must be an http or https URL, such as http://localhost:11434.");
        }

        return uri.Query.Length + uri.Fragment.Length == 0
            ? uri
            : throw new VistaException($"{name} must have no query or fragment. Callers' own queries are forwarded.");
    }
}
