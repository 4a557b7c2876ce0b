namespace Vista.Gateway.Api;

/// <summary>Keeps other sites' pages away from the API. Programs that are not browsers send neither header, and pass.</summary>
internal static class CrossSite
{
    public static void Refuse(HttpRequest request)
    {
        if (!IsSameOrigin(request))
        {
            throw new ApiError(StatusCodes.Status403Forbidden, "cross_site", "Pages of other sites cannot call this API.");
        }
    }

    // Sec-Fetch-Site comes first because it stays true behind a proxy that rewrites Host. Browsers send it only to HTTPS and localhost.
    private static bool IsSameOrigin(HttpRequest request) =>
        (request.Headers["Sec-Fetch-Site"].ToString(), request.Headers.Origin.ToString()) switch
        {
            ("same-origin" or "none", _) or ("", "") => true,
            ("", var origin) => Uri.TryCreate(origin, UriKind.Absolute, out var uri)
                && uri.Authority.Equals(request.Host.Value, StringComparison.OrdinalIgnoreCase),
            _ => false,
        };
}
