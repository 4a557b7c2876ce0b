using Vista.Gateway.Api;

namespace Vista.Gateway.Hosting;

/// <summary>Answers a call that no route takes, which is nearly always a base URL without its prefix.</summary>
internal static class NoRoute
{
    public static Task WriteAsync(HttpContext context)
    {
        var hint = RouteTable.IsConfigured(context.RequestServices.GetRequiredService<IConfiguration>())
            ? "See the ReverseProxy section of its settings."
            : $"Start the path with one of {string.Join(", ", RouteTable.Providers.Select(provider => $"/{provider.Name}"))}, "
                + "as in /openai/v1/chat/completions.";
        return ApiError.NotFound($"Vista has no route for this call. {hint} The inspector is at /vista/.").WriteAsync(context);
    }
}
