var builder = WebApplication.CreateBuilder(args);

builder.Services.AddReverseProxy()
    .LoadFromConfig(builder.Configuration.GetSection("ReverseProxy"))
    .AddVista();

var app = builder.Build();

app.MapReverseProxy(proxy =>
{
    proxy.UseVista();

    // A pipeline of your own replaces YARP's default one, which had these.
    proxy.UseSessionAffinity();
    proxy.UseLoadBalancing();
    proxy.UsePassiveHealthChecks();
});

app.Run();
