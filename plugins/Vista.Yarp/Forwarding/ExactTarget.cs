using System.Buffers;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.Features;

namespace Vista.Yarp.Forwarding;

/// <summary>Restores the caller's spelling of a path and query. Left alone, YARP would turn %2F into %252F.</summary>
internal static class ExactTarget
{
    private static readonly UriCreationOptions Verbatim = new() { DangerousDisablePathAndQueryCanonicalization = true };

    private static readonly SearchValues<char> NeverRespelled =
        SearchValues.Create("abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789-._~!$&'()*+,;=:@/?");

    public static Uri AsWritten(string address) => new(address, Verbatim);

    /// <summary>Respells the last segments of a target's path, as far back as the route's transforms have left them alone.</summary>
    public static Uri Restore(Uri target, HttpRequest request)
    {
        var rawTarget = request.HttpContext.Features.Get<IHttpRequestFeature>()?.RawTarget;
        if (rawTarget is not ['/', ..] || !rawTarget.AsSpan().ContainsAnyExcept(NeverRespelled))
        {
            return target;
        }

        var raw = rawTarget.Split('?', 2)[0].Split('/');
        var decoded = (request.PathBase + request.Path).Value!.Split('/');
        var path = target.AbsolutePath.Split('/');

        var count = raw.Any(CouldLeaveTheRoute) ? 0 : Math.Min(raw.Length, decoded.Length);
        for (var back = 1; back < Math.Min(count, path.Length) && AreTheSame(raw[^back], decoded[^back], path[^back]); back++)
        {
            path[^back] = raw[^back];
        }

        var query = request.QueryString.Value;
        var isQueryUnchanged = !string.IsNullOrEmpty(query) && target.OriginalString.EndsWith(query, StringComparison.Ordinal);
        var address = target.GetLeftPart(UriPartial.Authority) + string.Join('/', path) + (isQueryUnchanged ? query : target.Query);
        return address.AsSpan().ContainsAnyExceptInRange('!', '~') ? target : AsWritten(address);
    }

    // A provider may resolve dots, even between escaped slashes, into a path that the route does not allow.
    private static bool CouldLeaveTheRoute(string segment) =>
        Uri.UnescapeDataString(segment).Split('/', '\\').Any(part => part is "." or "..");

    // The server decodes everything but %2F. Middleware may have rewritten the path since, which the first test finds.
    private static bool AreTheSame(string raw, string decoded, string forwarded) =>
        Uri.UnescapeDataString(raw).Replace("%2F", "/", StringComparison.OrdinalIgnoreCase)
            == decoded.Replace("%2F", "/", StringComparison.OrdinalIgnoreCase)
        && (Uri.UnescapeDataString(forwarded) == decoded || Uri.UnescapeDataString(forwarded) == Uri.UnescapeDataString(raw));
}
