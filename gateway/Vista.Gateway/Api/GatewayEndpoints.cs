using Vista.Gateway.Demo;
using Vista.Gateway.Hosting;
using Vista.Gateway.Store;

namespace Vista.Gateway.Api;

/// <summary>Everything under <c>/vista/</c>.</summary>
internal static class GatewayEndpoints
{
    public const string Prefix = "/vista";

    private const string ContentSecurityPolicy = "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self' data:; "
        + "connect-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'";

    public static bool Owns(HttpContext context) => context.Request.Path.StartsWithSegments(Prefix);

    public static void AddGatewayEndpoints(this IServiceCollection services) => services
        .AddRoutingCore()
        .AddSingleton<AdminToken>()
        .AddSingleton<AnalysisEndpoints>()
        .AddSingleton<TemplateEndpoint>()
        .AddSingleton<ExchangeExport>()
        .AddSingleton<ExchangeEndpoints>();

    public static void UseGatewayEndpoints(this IApplicationBuilder app, bool isDemo)
    {
        app.Use(GuardAsync);
        if (isDemo)
        {
            app.Map(StandInProvider.DirectPath, demo => demo.Run(StandInProvider.AnswerAsync));
        }

        app.UseRouting();
        app.UseEndpoints(routes => Map(routes.MapGroup(Prefix), app.ApplicationServices));
        app.Run(EmbeddedFiles.ServeAsync);
    }

    private static void Map(RouteGroupBuilder routes, IServiceProvider services)
    {
        var analysis = services.GetRequiredService<AnalysisEndpoints>();
        var exchanges = services.GetRequiredService<ExchangeEndpoints>();
        routes.MapPost("/api/score", analysis.ScoreAsync);
        routes.MapPost("/api/strip", analysis.StripAsync);
        routes.MapPost("/api/compress", analysis.CompressAsync);
        routes.MapPost("/api/gap", analysis.GapAsync);
        routes.MapPost("/api/inspect", analysis.InspectAsync);
        routes.MapGet("/api/templates", services.GetRequiredService<TemplateEndpoint>().GetAsync);
        routes.MapGet("/api/exchanges", exchanges.ListAsync);
        routes.MapGet("/api/exchanges/export", services.GetRequiredService<ExchangeExport>().GetAsync);
        routes.MapGet("/api/exchanges/{id}", exchanges.GetAsync);
        routes.MapGet("/api/model", ModelEndpoint.GetAsync);
        routes.MapMethods("/health", [HttpMethods.Get, HttpMethods.Head], HealthAsync);
        if (!GatewayTelemetry.IsDisabled(services.GetRequiredService<IConfiguration>()))
        {
            routes.MapPrometheusScrapingEndpoint("/metrics");
        }
    }

    // Always 200: a gateway without its store still forwards calls, and must stay in the load balancer.
    private static Task HealthAsync(HttpContext context) => context.WriteJsonAsync(json =>
    {
        var store = context.RequestServices.GetRequiredService<IExchangeStore>();
        json.WriteString("status", store.IsAvailable ? "healthy" : "degraded");
        if (store.Problem is { } problem)
        {
            json.WriteString("problem", problem);
        }
    });

    private static async Task GuardAsync(HttpContext context, RequestDelegate next)
    {
        var headers = context.Response.Headers;
        headers.ContentSecurityPolicy = ContentSecurityPolicy;
        headers.XContentTypeOptions = "nosniff";
        headers.CacheControl = "no-store";
        headers["Referrer-Policy"] = "no-referrer";
        headers["Cross-Origin-Resource-Policy"] = "same-origin";
        try
        {
            if (context.Request.Path.StartsWithSegments(Prefix + "/api"))
            {
                CrossSite.Refuse(context.Request);
            }

            await next(context);
            if (context.Response is { StatusCode: StatusCodes.Status405MethodNotAllowed, HasStarted: false })
            {
                throw new ApiError(context.Response.StatusCode, "method_not_allowed", $"This route takes {headers.Allow}.");
            }
        }
        catch (ApiError error)
        {
            await error.WriteAsync(context);
        }
        catch (BadHttpRequestException)
        {
            await ApiError.BadRequest("The body ended early, or came too slowly.").WriteAsync(context);
        }
        catch (StoreUnavailableException exception)
        {
            await ApiError.Unavailable(exception.Message).WriteAsync(context);
        }
    }
}
