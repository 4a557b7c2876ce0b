using Vista.Gateway.Api;
using Vista.Gateway.Demo;
using Vista.Gateway.Judging;
using Vista.Gateway.Store;
using Yarp.ReverseProxy.Forwarder;

namespace Vista.Gateway.Hosting;

/// <summary>A running gateway: the proxy, and everything under <c>/vista/</c>.</summary>
internal sealed class GatewayHost : IAsyncDisposable
{
    private readonly WebApplication _app;
    private readonly WebApplication? _standIn;

    private GatewayHost(WebApplication app, WebApplication? standIn) => (_app, _standIn) = (app, standIn);

    public IServiceProvider Services => _app.Services;

    public IConfiguration Settings => _app.Configuration;

    public IEnumerable<string> BoundAddresses => _app.Urls;

    /// <summary>Gets the address for a client on this machine, with no slash at its end.</summary>
    public string Address => ListenAddresses.ForClients(_app.Urls.First());

    public bool IsDemo => _standIn is not null;

    /// <summary>Starts a gateway. Whatever a user can get wrong is thrown as a <see cref="VistaException"/>.</summary>
    public static async Task<GatewayHost> StartAsync(GatewayArguments arguments)
    {
        var standIn = arguments.IsDemo ? await StandInProvider.StartAsync() : null;
        WebApplication? app = null;
        try
        {
            app = Build(standIn is null ? arguments : arguments with
            {
                Settings = new(arguments.Settings) { ["Vista:Upstream"] = standIn.Urls.Single() },
            });
            await app.StartAsync();
            RefuseLoop(app);
            return new GatewayHost(app, standIn);
        }
        catch (Exception exception)
        {
            await (app?.DisposeAsync() ?? default);
            await (standIn?.DisposeAsync() ?? default);
            throw StartupFailure.Explain(exception);
        }
    }

    /// <summary>Stops listening, then waits for running calls until the shutdown timeout or <paramref name="cancellationToken"/>.</summary>
    public Task StopAsync(CancellationToken cancellationToken) => _app.StopAsync(cancellationToken);

    public async ValueTask DisposeAsync()
    {
        await _app.DisposeAsync();
        await (_standIn?.DisposeAsync() ?? default);
    }

    private static WebApplication Build(GatewayArguments arguments)
    {
        // The empty builder reads no appsettings.json, and watches no folder.
        var builder = WebApplication.CreateEmptyBuilder(new());
        var settings = builder.Configuration;
        var sources = new GatewayConfiguration(arguments);
        sources.AddTo(settings);
        GatewayConfiguration.Validate(settings);

        builder.Logging.AddGatewayLogging(settings);
        builder.WebHost.UseKestrelCore().UseKestrelHttpsConfiguration().ConfigureKestrel(kestrel =>
        {
            kestrel.AddServerHeader = false;
            HeaderBytes.Keep(kestrel);
            kestrel.Configure(settings.GetSection("Kestrel"));
        });

        var services = builder.Services;
        services.AddSingleton<IHostLifetime, OwnedLifetime>();
        services.Configure<GatewayOptions>(settings.GetSection(GatewayOptions.Section));
        services.Configure<HostOptions>(host => host.ShutdownTimeout = GatewayOptions.Read(settings).ShutdownTimeout);
        services.AddGatewayTelemetry(settings);
        services.AddExchangeStore(settings);
        services.AddGatewayEndpoints();
        services.AddRequestTimeouts();
        var routes = services.AddReverseProxy().LoadFromConfig(RouteTable.Of(settings));
        (arguments.IsDemo ? routes.LoadFromMemory(DemoSettings.Routes, []) : routes).AddVista();
        services.AddSingleton<IForwarderHttpClientFactory>(new ProviderClients(OutboundProxy.Parse(GatewayOptions.Read(settings).Proxy)));
        services.AddSingleton(_ => new JudgeClient(OutboundProxy.Parse(GatewayOptions.Read(settings).Proxy)));
        services.AddOptions<VistaProxyOptions>()
            .PostConfigure<JudgeClient>((proxy, judges) => proxy.Judge.Ask = judges.For(GatewayOptions.Read(settings).Judge));
        services.DeferAffinityKeys();
        if (sources.File is { } file)
        {
            services.AddHostedService(provider => ActivatorUtilities.CreateInstance<ConfigFileWatcher>(provider, file, sources));
        }

        arguments.ConfigureServices?.Invoke(services);
        var urls = ListenAddresses.Read(settings);
        var app = builder.Build();
        Array.ForEach(urls, app.Urls.Add);
        MapRequests(app, arguments.IsDemo);
        return app;
    }

    private static void MapRequests(WebApplication app, bool isDemo)
    {
        // A branch of its own, so that no route can take /vista/ or be sent the admin token.
        app.MapWhen(GatewayEndpoints.Owns, branch => branch.UseGatewayEndpoints(isDemo));
        if (isDemo)
        {
            app.MapWhen(AsksForFrontPage, branch => branch.Run(context => Results.Redirect("/vista/").ExecuteAsync(context)));
        }

        app.UseRouting();
        app.UseGeminiUploads();
        app.UseRequestTimeouts();
        app.MapReverseProxy(proxy =>
        {
            proxy.UseVista();
            proxy.UseSessionAffinity();
            proxy.UseLoadBalancing();
            proxy.UsePassiveHealthChecks();
        });
        app.Use(next => context => context.GetEndpoint() is null ? NoRoute.WriteAsync(context) : next(context));
    }

    private static bool AsksForFrontPage(HttpContext context) => context.Request is { Path.Value: "/", Method: "GET" or "HEAD" };

    private static void RefuseLoop(WebApplication app)
    {
        if (RouteTable.FindUpstream(app.Configuration)?.Address is { Host: "localhost" or "127.0.0.1" } upstream
            && app.Urls.Select(url => BindingAddress.Parse(ListenAddresses.ForClients(url)))
                .Any(own => own.Host is "localhost" or "127.0.0.1" && own.Port == upstream.Port))
        {
            throw new VistaException($"The upstream address {upstream} is the gateway's own, so every call would go round for ever.");
        }
    }
}
