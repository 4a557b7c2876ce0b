namespace Vista.Benchmarks.Servers;

/// <summary>A Kestrel server that logs nothing, takes any body, and prints its address.</summary>
internal static class QuietServer
{
    public static WebApplicationBuilder CreateBuilder()
    {
        var builder = WebApplication.CreateSlimBuilder();
        builder.Logging.ClearProviders();
        builder.WebHost.ConfigureKestrel(kestrel => kestrel.Limits.MaxRequestBodySize = null);
        return builder;
    }

    public static async Task ServeAsync(this WebApplication app)
    {
        await app.StartAsync();
        Console.WriteLine(app.Urls.Single());
        await app.WaitForShutdownAsync();
    }
}
