namespace Vista.Benchmarks.Servers;

/// <summary>The least that YARP can do: its direct forwarder, with no routes to match, no metrics and no logs.</summary>
internal static class BareForwarder
{
    public static Task RunAsync(string upstream)
    {
        var builder = QuietServer.CreateBuilder();
        builder.Services.AddHttpForwarder();
        var app = builder.Build();
        app.MapForwarder("/{**path}", upstream);
        return app.ServeAsync();
    }
}
