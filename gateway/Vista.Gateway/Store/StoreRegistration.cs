using Microsoft.Extensions.DependencyInjection.Extensions;
using Vista.Exchanges;
using Vista.Gateway.Hosting;

namespace Vista.Gateway.Store;

internal static class StoreRegistration
{
    public static void AddExchangeStore(this IServiceCollection services, IConfiguration settings)
    {
        services.TryAddSingleton(TimeProvider.System);
        services.PostConfigure<VistaProxyOptions>(proxy =>
            proxy.CollectsAnswers = GatewayOptions.Read(settings).Store is { KeepAnswers: true, KeepText: true, MaxCount: > 0 });
        switch (GatewayOptions.Read(settings).Store)
        {
            case { Redis.Length: > 0 }:
                services.AddSingleton<MemoryExchangeStore>();
                services.AddLasting<RedisRecords>();
                break;
            case { Sqlite.Length: > 0 }:
                // A file's bounds may be far beyond what memory should hold.
                services.AddSingleton(provider => ActivatorUtilities.CreateInstance<MemoryExchangeStore>(provider, new StoreOptions()));
                services.AddSingleton<SqliteFile>();
                services.AddLasting<SqliteRecords>();
                break;
            default:
                services.AddSingleton<IExchangeStore, MemoryExchangeStore>();
                break;
        }

        // Services stop in the opposite order, so the recorder's last exchanges still reach the writer.
        services.AddSingleton<ExchangeRecorder>();
        services.AddSingleton<IExchangeObserver>(provider => provider.GetRequiredService<ExchangeRecorder>());
        services.AddHostedService(provider => provider.GetRequiredService<ExchangeRecorder>());
    }

    private static void AddLasting<TRecords>(this IServiceCollection services)
        where TRecords : class, IExchangeRecords
    {
        services.AddSingleton<IExchangeRecords, TRecords>();
        services.AddSingleton<StoreHealth>();
        services.AddSingleton<StoreWriter>();
        services.AddHostedService(provider => provider.GetRequiredService<StoreHealth>());
        services.AddHostedService(provider => provider.GetRequiredService<StoreWriter>());
        services.AddSingleton<IExchangeStore, LastingExchangeStore>();
    }
}
