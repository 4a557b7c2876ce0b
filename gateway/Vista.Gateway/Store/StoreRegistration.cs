using Microsoft.Extensions.DependencyInjection.Extensions;
using Vista.Exchanges;

namespace Vista.Gateway.Store;

internal static class StoreRegistration
{
    public static void AddExchangeStore(this IServiceCollection services, StoreOptions options)
    {
        services.TryAddSingleton(TimeProvider.System);
        services.AddSingleton<IExchangeObserver, ExchangeRecorder>();
        if (string.IsNullOrEmpty(options.Redis))
        {
            services.AddSingleton<IExchangeStore, MemoryExchangeStore>();
            return;
        }

        services.AddSingleton<MemoryExchangeStore>();
        services.AddSingleton<RedisRecords>();
        services.AddSingleton<RedisHealth>();
        services.AddSingleton<RedisWriter>();
        services.AddHostedService(provider => provider.GetRequiredService<RedisHealth>());
        services.AddHostedService(provider => provider.GetRequiredService<RedisWriter>());
        services.AddSingleton<IExchangeStore, RedisExchangeStore>();
    }
}
