using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.Features;

namespace Vista.Yarp.Forwarding;

/// <summary>Restores the caller's spelling of a path and query. The server decodes a path and YARP encodes it again, so %2F becomes %252F.</summary>
internal static class ExactTarget
{
    private static readonly UriCreationOptions AsWritten = new() { DangerousDisablePathAndQueryCanonicalization = true };

    /// <summary>Respells the last segments of a target's path, as far back as the route's transforms have left them alone.</summary>
    public static Uri Restore(Uri target, HttpRequest request)
    {
        var rawTarget = request.HttpContext.Features.Get<IHttpRequestFeature>()?.RawTarget;
        if (rawTarget is not ['/', ..] || target.OriginalString.EndsWith(rawTarget, StringComparison.Ordinal) && IsPlain(rawTarget))
        {
            return target;
        }

        var raw = rawTarget.Split('?', 2)[0].Split('/');
        var decoded = (request.PathBase + request.Path).Value!.Split('/');
        var path = target.AbsolutePath.Split('/');

        // The route was matched with dot segments resolved, so they must not come back.
        var count = raw.Any(segment => Uri.UnescapeDataString(segment) is "." or "..") ? 0 : Math.Min(raw.Length, decoded.Length);
        for (var back = 1; back < Math.Min(count, path.Length) && AreTheSame(raw[^back], decoded[^back], path[^back]); back++)
        {
            path[^back] = raw[^back];
        }

        var query = request.QueryString.Value;
        var isQueryUnchanged = !string.IsNullOrEmpty(query) && target.OriginalString.EndsWith(query, StringComparison.Ordinal);
        var address = target.GetLeftPart(UriPartial.Authority) + string.Join('/', path) + (isQueryUnchanged ? query : target.Query);
        return address.AsSpan().ContainsAnyExceptInRange('!', '~') ? target : new Uri(address, AsWritten);
    }

    private static bool IsPlain(string rawTarget) => !rawTarget.AsSpan().ContainsAny("%\"<>\\^`{|}");

    // The server decodes everything but %2F. Middleware may have rewritten the path since, which the first test finds.
    private static bool AreTheSame(string raw, string decoded, string forwarded) =>
        Uri.UnescapeDataString(raw).Replace("%2F", "/", StringComparison.OrdinalIgnoreCase)
            == decoded.Replace("%2F", "/", StringComparison.OrdinalIgnoreCase)
        && (Uri.UnescapeDataString(forwarded) == decoded || Uri.UnescapeDataString(forwarded) == Uri.UnescapeDataString(raw));
}
