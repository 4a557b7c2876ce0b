namespace Vista.Gateway.Hosting;

/// <summary>
/// Google's SDKs send a file's bytes to the address that Gemini names, with the base URL's host put in but its path left out.
/// Such a call is given the prefix back, so that it takes Gemini's route and that route's settings.
/// </summary>
internal static class GeminiUploads
{
    private const string Prefix = "/gemini";

    /// <summary>Routes again each upload that no route took. It goes right after routing.</summary>
    public static void UseGeminiUploads(this WebApplication app)
    {
        app.Use(next => context =>
        {
            if (context.GetEndpoint() is null && context.Request.Path.StartsWithSegments("/upload", out var rest)
                && rest.Value is ['/', 'v', >= '1' and <= '9', ..])
            {
                context.Request.Path = new PathString(Prefix + context.Request.Path.Value);
            }

            return next(context);
        });

        // This passes over a call that has its route already.
        app.UseRouting();
    }
}
